//! What the character workloads show on a 20x4, and the floor that follows from it.

use charlcd_terminal::ui::Bar;
use charlcd_terminal::{Region, Screen};

use crate::{FRAMES, log_line, log_tail, mean_after_first};

const COLUMNS: usize = 20;
/// The characters with the left one to five dot columns lit, as the simulator prints them.
const BAR_PARTS: [char; 5] = ['▎', '▍', '▋', '▉', '█'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Work {
    Full,
    Status,
    Log,
    Bar,
}

impl Work {
    pub(crate) const ALL: [Self; 4] = [Self::Full, Self::Status, Self::Log, Self::Bar];
    pub(crate) const NAMES: [&str; 4] = ["full", "status", "log", "bar"];

    /// The four rows of a frame, padded.
    pub(crate) fn rows(self, n: u16) -> [String; 4] {
        let rows: Vec<String> = match self {
            Self::Full => {
                let letter = |place: u16| char::from(b'A' + (place % 26) as u8);
                (0..4)
                    .map(|row| (0..20).map(|column| letter(n + row + column)).collect())
                    .collect()
            }
            Self::Status => vec![
                format!("Temp  {}.{} C", 20 + n / 10, n % 10),
                format!("Fan   {} rpm", 1200 + n / 4 * 10),
                format!("Up    00:{:02}:{:02}", n / 60, n % 60),
                "State RUN".to_owned(),
            ],
            Self::Log => log_tail(n, 4).collect(),
            Self::Bar => {
                let bar = "█".repeat(usize::from(n / 5));
                vec![
                    format!("Load {:3}%", n + 1),
                    format!("{bar}{}", BAR_PARTS[usize::from(n % 5)]),
                ]
            }
        };
        std::array::from_fn(|row| format!("{:COLUMNS$}", rows.get(row).map_or("", String::as_str)))
    }

    /// The frame as an application of this project would draw it.
    pub(crate) fn draw(self, frame: u16, screen: &mut Screen<'_>) {
        if self == Self::Log {
            return writeln!(screen, "{}", log_line(frame));
        }
        screen.clear();
        if self == Self::Bar {
            write!(screen, "Load {:3}%", frame + 1);
            Bar::new(i32::from(frame) + 1, 0..=100).draw(screen, Region::row(1));
        } else {
            self.rows(frame)
                .iter()
                .for_each(|row| writeln!(screen, "{row}"));
        }
    }

    /// The changed cells, and one write for each address jump.
    pub(crate) fn floor(self) -> f64 {
        let in_address_order = |frame| {
            let [first, second, third, fourth] = self.rows(frame);
            [first, third, second, fourth]
                .concat()
                .chars()
                .collect::<Vec<char>>()
        };
        let mut writes = 0;
        for frame in 1..FRAMES {
            let mut in_a_run = false;
            for (old, new) in in_address_order(frame - 1)
                .into_iter()
                .zip(in_address_order(frame))
            {
                writes += u64::from(old != new) + u64::from(old != new && !in_a_run);
                in_a_run = old != new;
            }
        }
        mean_after_first(writes)
    }
}
