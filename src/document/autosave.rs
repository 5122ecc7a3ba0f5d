//! Writes unsaved work to a recovery folder, on a thread of its own.

use std::path::PathBuf;
use std::sync::Arc;
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};

use super::Document;
use crate::io::recovery::{Abandoned, Slot};
use crate::io::{self, FileBinding};
use crate::ward::Ward;

/// The least time between two writes. A search changes the ward many times a second.
const PAUSE: Duration = Duration::from_secs(2);

/// Dropping it writes what is still waiting, so a panic loses nothing.
pub struct Autosaver {
    instructions: Sender<Instruction>,
    failures: Receiver<io::Error>,
    writer: Option<JoinHandle<()>>,
    /// The revision that was last sent to be written, while there are unsaved changes.
    kept: Option<u64>,
}

enum Instruction {
    Keep(Box<Ward>, FileBinding),
    Clear,
    TakeOver(Arc<Slot>),
    End,
}

impl Autosaver {
    pub fn new(root: PathBuf) -> Self {
        let (instructions, received) = crossbeam_channel::unbounded();
        let (failed, failures) = crossbeam_channel::unbounded();
        let writer = AutosaveThread { root, slot: None, waiting: None, failed, is_failing: false };
        let writer = Some(thread::spawn(move || writer.run(&received)));
        Self { instructions, failures, writer, kept: None }
    }

    /// Autosaves the document if it has unsaved changes, and otherwise removes the autosaved copy.
    pub fn follow(&mut self, document: Option<&Document>) {
        let unsaved = document.filter(|document| document.has_unsaved_changes());
        let revision = unsaved.map(|document| document.scored.revision);
        if std::mem::replace(&mut self.kept, revision) != revision {
            self.send(unsaved.map_or(Instruction::Clear, |document| {
                Instruction::Keep(Box::new(document.scored.ward.clone()), document.binding.clone())
            }));
        }
    }

    /// Reuses the slot from which `document` was recovered, so that the work is on the disk at
    /// every moment.
    pub fn take_over(&mut self, work: &Abandoned, document: &Document) {
        self.send(Instruction::TakeOver(Arc::clone(&work.slot)));
        self.kept = Some(document.scored.revision);
    }

    /// An error, once for each series of failed writes. Writing is retried until it works.
    pub fn failure(&self) -> Option<io::Error> {
        self.failures.try_recv().ok()
    }

    fn send(&self, instruction: Instruction) {
        self.instructions.send(instruction).ok();
    }
}

impl Drop for Autosaver {
    fn drop(&mut self) {
        self.send(Instruction::End);
        self.writer.take().map(JoinHandle::join);
    }
}

struct AutosaveThread {
    root: PathBuf,
    slot: Option<Arc<Slot>>,
    waiting: Option<(Box<Ward>, FileBinding)>,
    failed: Sender<io::Error>,
    is_failing: bool,
}

impl AutosaveThread {
    fn run(mut self, instructions: &Receiver<Instruction>) {
        let mut due = Instant::now();
        loop {
            let instruction = match self.waiting {
                Some(_) => instructions.recv_deadline(due),
                None => instructions.recv().map_err(RecvTimeoutError::from),
            };
            match instruction {
                Ok(Instruction::Keep(ward, binding)) => self.waiting = Some((ward, binding)),
                Ok(Instruction::Clear) => self.move_to(None),
                Ok(Instruction::TakeOver(slot)) => self.move_to(Some(slot)),
                Ok(Instruction::End) | Err(RecvTimeoutError::Disconnected) => return self.write(),
                Err(RecvTimeoutError::Timeout) => {}
            }
            if self.waiting.is_some() && Instant::now() >= due {
                self.write();
                due = Instant::now() + PAUSE;
            }
        }
    }

    fn move_to(&mut self, slot: Option<Arc<Slot>>) {
        std::mem::replace(&mut self.slot, slot).inspect(|old| old.clear());
        self.waiting = None;
    }

    fn write(&mut self) {
        let Some((ward, binding)) = &self.waiting else { return };
        let slot = match self.slot.take().filter(|slot| slot.exists()) {
            Some(slot) => Ok(slot),
            None => Slot::new(&self.root).map(Arc::new),
        };
        let written = slot.and_then(|slot| self.slot.insert(slot).write(ward, binding));
        match (std::mem::replace(&mut self.is_failing, written.is_err()), written) {
            (_, Ok(())) => self.waiting = None,
            (false, Err(error)) => drop(self.failed.send(error)),
            (true, Err(_)) => {}
        }
    }
}
