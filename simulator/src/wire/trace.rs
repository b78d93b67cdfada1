//! Records of the wires: in memory, and as a VCD file.

use std::io::{self, BufWriter, Write};
use std::time::Duration;

use vcd::{IdCode, SimulationCommand, TimescaleUnit};

use crate::wire::line::Line;

/// One change of level on one wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Transition {
    /// The virtual time of the change.
    pub at: Duration,
    /// The wire.
    pub line: Line,
    /// Its new level.
    pub high: bool,
}

struct Vcd {
    writer: vcd::Writer<BufWriter<Box<dyn Write + Send>>>,
    ids: Vec<IdCode>,
    time: u64,
}

impl Vcd {
    fn begin(sink: Box<dyn Write + Send>, now: u64, levels: u32) -> io::Result<Self> {
        let mut writer = vcd::Writer::new(BufWriter::new(sink));
        writer.timescale(1, TimescaleUnit::NS)?;
        writer.add_module("lcd")?;
        let declare = |line: &Line| writer.add_wire(1, &format!("{line:?}").to_lowercase());
        let ids: Vec<_> = Line::ALL.iter().map(declare).collect::<io::Result<_>>()?;
        writer.upscope()?;
        writer.enddefinitions()?;
        writer.timestamp(now)?;
        writer.begin(SimulationCommand::Dumpvars)?;
        for (line, &id) in Line::ALL.into_iter().zip(&ids) {
            writer.change_scalar(id, line.is_in(levels))?;
        }
        writer.end()?;
        Ok(Self {
            writer,
            ids,
            time: now,
        })
    }

    fn change(&mut self, now: u64, line: Line, high: bool) -> io::Result<()> {
        if std::mem::replace(&mut self.time, now) != now {
            self.writer.timestamp(now)?;
        }
        self.writer.change_scalar(self.ids[line as usize], high)
    }

    /// Viewers show a change only if some time follows it.
    fn finish(mut self, now: u64) -> io::Result<()> {
        self.writer.timestamp(now.max(self.time + 1))?;
        self.writer.flush()
    }
}

#[derive(Default)]
pub(crate) struct Trace {
    levels: u32,
    transitions: Option<Vec<Transition>>,
    /// The first error ends the file, and waits here for [`Self::finish_vcd`].
    vcd: Option<io::Result<Vcd>>,
}

impl Trace {
    #[inline]
    pub(crate) const fn is_on(&self) -> bool {
        self.transitions.is_some() || self.vcd.is_some()
    }

    pub(crate) fn start_recording(&mut self, levels: u32) {
        (self.levels, self.transitions) = (levels, Some(Vec::new()));
    }

    pub(crate) fn take_recording(&mut self) -> Option<Vec<Transition>> {
        self.transitions.take()
    }

    pub(crate) fn start_vcd(&mut self, sink: Box<dyn Write + Send>, now: u64, levels: u32) {
        (self.levels, self.vcd) = (levels, Some(Vcd::begin(sink, now, levels)));
    }

    pub(crate) fn finish_vcd(&mut self, now: u64) -> io::Result<()> {
        self.vcd.take().map_or(Ok(()), |vcd| vcd?.finish(now))
    }

    pub(crate) fn record(&mut self, now: u64, levels: u32) {
        let changed = std::mem::replace(&mut self.levels, levels) ^ levels;
        for line in Line::ALL.into_iter().filter(|line| line.is_in(changed)) {
            let high = line.is_in(levels);
            if let Some(transitions) = &mut self.transitions {
                transitions.push(Transition {
                    at: Duration::from_nanos(now),
                    line,
                    high,
                });
            }
            if let Some(Ok(vcd)) = &mut self.vcd {
                if let Err(error) = vcd.change(now, line, high) {
                    self.vcd = Some(Err(error));
                }
            }
        }
    }
}
