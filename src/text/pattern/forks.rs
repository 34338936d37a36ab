//! Trying every way of reading a text.
//!
//! Where text can be taken in more than one way, each way is tried in a pass of its own, so that text
//! with two meanings is refused. There is a limit to the passes, which keeps the time linear in the
//! length of the text.

use crate::error::{Error, Result, Status, error};

const MOST_PASSES: usize = 64;

/// Why a pass found no value.
pub enum Failure {
    /// The text cannot be read in this way.
    Misread(Error),
    /// It can, but what it then says is false, or has more than one answer.
    Refused(Error),
}

impl Failure {
    pub fn cause(self) -> Error {
        let (Self::Misread(fault) | Self::Refused(fault)) = self;
        fault
    }
}

/// What the passes over a text have come to so far.
#[derive(Default)]
pub struct Verdict {
    is_accepted: bool,
    /// A complaint about the meaning of the whole text, or else that it says too little, or else
    /// the one furthest into it.
    complaint: Option<(u32, Error)>,
}

impl Verdict {
    /// Makes a pass for each way through the forks. Fails at once if any is ambiguous.
    #[inline]
    pub fn try_all(
        &mut self,
        mut pass: impl FnMut(&mut Path) -> Result<(), Failure>,
    ) -> Result<(), Error> {
        let mut path = Path::default();
        for _ in 0..=MOST_PASSES {
            match pass(&mut path) {
                Ok(()) => self.is_accepted = true,
                Err(Failure::Refused(fault)) if fault.status == Status::Ambiguous => {
                    return Err(fault);
                }
                Err(Failure::Refused(fault)) => self.complain(u32::MAX, fault),
                Err(Failure::Misread(fault)) if fault.status == Status::Ambiguous => {
                    self.complain(u32::MAX - 1, fault);
                }
                Err(Failure::Misread(fault)) => self.complain(fault.offset, fault),
            }
            if path.forks > u64::BITS {
                break;
            }
            if !path.advance() {
                return Ok(());
            }
        }
        Err(divisible())
    }

    fn complain(&mut self, reach: u32, fault: Error) {
        if self.complaint.as_ref().is_none_or(|(furthest, _)| reach > *furthest) {
            self.complaint = Some((reach, fault));
        }
    }

    #[inline]
    pub fn outcome(&mut self) -> Result<(), Error> {
        if self.is_accepted { Ok(()) } else { self.complaint.take().map_or(Ok(()), |it| Err(it.1)) }
    }
}

pub fn divisible() -> Error {
    error!(Status::Ambiguous, "the text can be divided among the fields in more than one way")
}

/// The turn to take at each fork that a pass comes to: a place in a depth-first search.
#[derive(Default)]
pub struct Path {
    /// Bit `n` is set to take the other way at fork `n`.
    turns: u64,
    forks: u32,
}

impl Path {
    /// Comes to a fork.
    pub fn takes_other_way(&mut self) -> bool {
        self.forks += 1;
        self.turns.checked_shr(self.forks - 1).is_some_and(|turns| turns & 1 == 1)
    }

    /// Moves to the next way of reading, if there is one.
    #[inline]
    fn advance(&mut self) -> bool {
        let untried = (0..self.forks).rfind(|fork| self.turns >> fork & 1 == 0);
        let Some(fork) = untried else { return false };
        *self = Self { turns: self.turns & ((1 << fork) - 1) | 1 << fork, forks: 0 };
        true
    }
}
