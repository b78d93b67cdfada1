//! Bytes, in whatever encoding people save them, into text as they arrive.

use std::{fmt, mem};

use anyhow::{Context, Result, ensure};
use encoding_rs::{Encoding, UTF_8, UTF_16LE, WINDOWS_1252};

use super::evidence::{Tally, complete_length, evident_utf16};

/// Something that the user should know, and is told once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Note {
    Guessed(&'static Encoding),
    Replaced(&'static Encoding),
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Guessed(encoding) => {
                write!(
                    f,
                    "is not UTF-8, so it is read as {}, a guess",
                    encoding.name()
                )
            }
            Self::Replaced(encoding) => write!(
                f,
                "has bytes that are not {}, which show as ?",
                encoding.name()
            ),
        }?;
        f.write_str("; to read it another way, use --encoding")
    }
}

enum State {
    /// Too few bytes have come to look for a byte-order mark.
    Starting,
    Known(encoding_rs::Decoder),
    /// UTF-8 or Windows-1252, judged afresh as the evidence grows.
    Weighing(Tally),
}

pub(super) struct Decoder {
    state: State,
    /// The few bytes that cannot be judged until more come.
    held: Vec<u8>,
    notes: Vec<Note>,
    notes_taken: usize,
}

impl Decoder {
    pub(super) fn new(declared: Option<&'static Encoding>) -> Self {
        let state = match declared {
            None => State::Starting,
            // Plain `utf-16` means this one, and leaves the byte order to the mark.
            Some(encoding) if encoding == UTF_16LE => State::Known(encoding.new_decoder()),
            Some(encoding) => State::Known(encoding.new_decoder_with_bom_removal()),
        };
        Self {
            state,
            held: Vec::new(),
            notes: Vec::new(),
            notes_taken: 0,
        }
    }

    pub(super) fn decode(&mut self, more: &[u8], is_last: bool) -> Result<String> {
        let mut bytes = mem::take(&mut self.held);
        bytes.extend(more);
        if matches!(self.state, State::Starting) && (bytes.len() >= 2 || is_last) {
            self.state = self.judge_start(&bytes)?;
        }
        let (text, note) = match &mut self.state {
            State::Starting => {
                self.held = bytes;
                (String::new(), None)
            }
            State::Known(decoder) => {
                let room = decoder
                    .max_utf8_buffer_length(bytes.len())
                    .context("too much at once")?;
                let mut text = String::with_capacity(room);
                let (_, _, replaced) = decoder.decode_to_string(&bytes, &mut text, is_last);
                (text, replaced.then_some(Note::Replaced(decoder.encoding())))
            }
            State::Weighing(tally) => {
                if !is_last {
                    self.held = bytes.split_off(complete_length(&bytes));
                }
                tally.add(&bytes);
                let encoding = if tally.favours_windows_1252() {
                    WINDOWS_1252
                } else {
                    UTF_8
                };
                let (text, replaced) = encoding.decode_without_bom_handling(&bytes);
                let guessed = (encoding != UTF_8).then_some(Note::Guessed(encoding));
                (
                    text.into_owned(),
                    guessed.or(replaced.then_some(Note::Replaced(encoding))),
                )
            }
        };
        self.remark(note);
        if is_last {
            // One of encoding_rs's decoders must not be used again after its last bytes.
            self.state = State::Starting;
        }
        Ok(text)
    }

    /// The notes that have not been taken yet.
    pub(super) fn take_notes(&mut self) -> &[Note] {
        &self.notes[mem::replace(&mut self.notes_taken, self.notes.len())..]
    }

    fn remark(&mut self, note: Option<Note>) {
        self.notes
            .extend(note.filter(|note| !self.notes.contains(note)));
    }

    fn judge_start(&mut self, head: &[u8]) -> Result<State> {
        ensure!(
            !head.starts_with(b"\xFF\xFE\0\0") && !head.starts_with(b"\0\0\xFE\xFF"),
            "it is UTF-32; save it as UTF-8 or UTF-16"
        );
        if let Some((marked, _)) = Encoding::for_bom(head) {
            return Ok(State::Known(marked.new_decoder_with_bom_removal()));
        }
        let guess = evident_utf16(head);
        self.remark(guess.map(Note::Guessed));
        Ok(guess.map_or(State::Weighing(Tally::default()), |encoding| {
            State::Known(encoding.new_decoder_without_bom_handling())
        }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn decode<'a>(pieces: impl IntoIterator<Item = &'a [u8]>) -> String {
        let mut decoder = Decoder::new(None);
        let text: String = pieces
            .into_iter()
            .map(|piece| decoder.decode(piece, false).unwrap())
            .collect();
        text + &decoder.decode(&[], true).unwrap() + &decoder.decode(&[], true).unwrap()
    }

    #[test]
    fn a_pipe_may_split_a_character_anywhere() {
        let text = "Łódź 5€ 🙂\n";
        assert_eq!(decode(text.as_bytes().chunks(1)), text);
        let marked: Vec<_> = format!("\u{FEFF}{text}")
            .encode_utf16()
            .flat_map(u16::to_be_bytes)
            .collect();
        assert_eq!(decode(marked.chunks(1)), text);
        assert_eq!(decode(b"caf\xE9 cr\xE9\xE9".chunks(1)), "café créé");
    }

    #[test]
    fn early_noise_does_not_spoil_later_utf8() {
        assert_eq!(
            decode([b"boot \xA5\n", "Łódź\n".as_bytes()]),
            "boot ¥\nŁódź\n"
        );
    }

    #[test]
    fn one_chance_sequence_does_not_outweigh_windows_1252() {
        let pieces = [&b"\xE4 \xF6 \xFC \xC4 \xD6 "[..], b"Fu\xDF\x93"];
        assert_eq!(decode(pieces), "ä ö ü Ä Ö Fuß“");
    }
}
