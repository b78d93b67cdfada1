//! Input that is read on a thread of its own, so that a quiet pipe stalls neither the window nor
//! Ctrl-C.

use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Read};
use std::path::Path;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use same_file::Handle;

/// The most that one read takes, and so how far ahead the encoding is judged.
const CHUNK: usize = 64 * 1024;

pub(super) struct Source {
    name: String,
    chunks: Receiver<io::Result<Vec<u8>>>,
    is_typed: bool,
    is_ended: bool,
}

impl Source {
    /// Opens `path`, or standard input for none or `-`. Also gives the file's identity.
    pub(super) fn open(path: Option<&Path>) -> Result<(Self, Option<Handle>)> {
        let Some(path) = path.filter(|path| path.as_os_str() != "-") else {
            let source = Self::spawn("standard input".into(), io::stdin());
            return Ok((source, Handle::stdin().ok()));
        };
        let name = path.display().to_string();
        ensure!(!path.is_dir(), "{name} is a folder; name a text file");
        let file = File::open(path).with_context(|| {
            format!("cannot read {name} (name a text file, or none for standard input)")
        })?;
        let identity = file.try_clone().and_then(Handle::from_file).ok();
        Ok((Self::spawn(name, file), identity))
    }

    fn spawn(name: String, reader: impl Read + IsTerminal + Send + 'static) -> Self {
        let is_typed = reader.is_terminal();
        let (sender, chunks) = mpsc::sync_channel(1);
        thread::spawn(move || pump(reader, &sender));
        Self {
            name,
            chunks,
            is_typed,
            is_ended: false,
        }
    }

    pub(super) fn name(&self) -> &str {
        &self.name
    }

    /// Whether the text comes from a keyboard, which the terminal echoes.
    pub(super) const fn is_typed(&self) -> bool {
        self.is_typed
    }

    pub(super) const fn is_ended(&self) -> bool {
        self.is_ended
    }

    /// What arrives within `patience`. It returns early at the end, or with a chunk's worth.
    pub(super) fn gather(&mut self, patience: Duration) -> Result<Vec<u8>> {
        if self.is_ended {
            thread::sleep(patience);
        }
        let (started, mut bytes) = (Instant::now(), Vec::new());
        while bytes.len() < CHUNK && !self.is_ended {
            match self
                .chunks
                .recv_timeout(patience.saturating_sub(started.elapsed()))
            {
                Ok(chunk) => {
                    bytes.extend(chunk.with_context(|| format!("cannot read {}", self.name))?)
                }
                Err(RecvTimeoutError::Timeout) => break,
                Err(RecvTimeoutError::Disconnected) => self.is_ended = true,
            }
        }
        Ok(bytes)
    }
}

fn pump(mut reader: impl Read, sender: &SyncSender<io::Result<Vec<u8>>>) {
    let mut buffer = vec![0; CHUNK];
    loop {
        let chunk = match reader.read(&mut buffer) {
            Ok(0) => return,
            Err(error) if error.kind() == ErrorKind::Interrupted => continue,
            outcome => outcome.map(|length| buffer[..length].to_vec()),
        };
        let failed = chunk.is_err();
        if sender.send(chunk).is_err() || failed {
            return;
        }
    }
}
