//! The inputs, the timer and the table.

use std::time::{Duration, Instant};

use epact::ffi::EPACT_OK;
use epact::fixed::Span;

pub const COUNT: usize = 32_768;

/// The same random days of 1901-2099 on every run.
pub fn days(count: usize) -> Vec<i64> {
    let span = Span::gregorian_years(1901, 2099);
    let mut state = 1u64;
    let mut next = || {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        span.first + (state >> 33) as i64 % span.days()
    };
    (0..count).map(|_| next()).collect()
}

/// Nanoseconds for each of `items`, in the fastest of many runs of `work` after one to warm up.
/// The fastest run is the one least disturbed by the rest of the machine.
pub fn time(items: usize, mut work: impl FnMut()) -> f64 {
    const BUDGET: Duration = Duration::from_millis(150);
    work();
    let (began, mut best, mut runs) = (Instant::now(), Duration::MAX, 0);
    while runs < 3 || began.elapsed() < BUDGET {
        let run = Instant::now();
        work();
        best = best.min(run.elapsed());
        runs += 1;
    }
    best.as_secs_f64() * 1e9 / items as f64
}

/// Times `convert` over the inputs, and gives what it made so that the caller can check it.
pub fn time_each<I: Copy, O>(inputs: &[I], convert: impl Fn(I) -> O) -> (f64, Vec<O>) {
    let mut outputs: Vec<O> = inputs.iter().map(|&input| convert(input)).collect();
    let nanoseconds = time(inputs.len(), || {
        for (&input, output) in std::hint::black_box(inputs).iter().zip(&mut outputs) {
            *output = convert(input);
        }
        std::hint::black_box(&mut outputs);
    });
    (nanoseconds, outputs)
}

#[derive(Clone, Copy)]
pub struct Peer {
    pub name: &'static str,
    pub nanoseconds: f64,
}

impl Peer {
    pub fn fastest(peers: impl IntoIterator<Item = Self>) -> Self {
        peers.into_iter().min_by(|a, b| a.nanoseconds.total_cmp(&b.nanoseconds)).unwrap()
    }
}

/// A Markdown table, printed a row at a time.
pub struct Report(());

impl Report {
    pub fn start() -> Self {
        println!("| Work | Epact | Peer | Times as fast | Target |\n|---|--:|---|--:|--:|");
        Self(())
    }

    /// A row where Epact should be at least `target` times as fast as a peer.
    pub fn compare(&mut self, work: &str, nanoseconds: f64, peer: Peer, target: f64) {
        let is_met = peer.nanoseconds / nanoseconds >= target;
        self.row(work, nanoseconds, peer, &format!("{target}{}", verdict(is_met)));
    }

    /// A row with no target.
    pub fn observe(&mut self, work: &str, nanoseconds: f64, peer: Peer) {
        self.row(work, nanoseconds, peer, "");
    }

    fn row(&mut self, work: &str, nanoseconds: f64, peer: Peer, target: &str) {
        let (name, theirs, ratio) = (peer.name, peer.nanoseconds, peer.nanoseconds / nanoseconds);
        println!(
            "| {work} | {nanoseconds:.2} ns | {name} {theirs:.2} ns | {ratio:.2} | {target} |"
        );
    }

    /// A row where a figure should be under a limit.
    pub fn limit(&mut self, work: &str, figure: f64, limit: f64, unit: &str) {
        println!(
            "| {work} | {figure:.2} {unit} | | | under {limit} {unit}{} |",
            verdict(figure < limit)
        );
    }
}

fn verdict(is_met: bool) -> &'static str {
    if is_met { "" } else { " **missed**" }
}

/// Times one call for each input, checking each status.
pub fn calls<I, O: Default + Clone>(
    inputs: &[I],
    call: impl Fn(&I, &mut O) -> i32,
) -> (f64, Vec<O>) {
    let mut outputs = vec![O::default(); inputs.len()];
    let nanoseconds = time(inputs.len(), || {
        assert!(
            inputs.iter().zip(&mut outputs).all(|(input, output)| call(input, output) == EPACT_OK)
        );
    });
    (nanoseconds, outputs)
}
