"""Times Epact's functions beside each database's own: python3 -m sql.bench

It uses the extensions in build/, or in EPACT_BUILD_DIR, on one thread. Each row has the built-in's
nanoseconds for a date, and then Epact's time in each calendar as a ratio to that.
"""

import argparse
import time
from contextlib import closing

from sql.bench.contests import CALENDARS, CONTESTS, TASKS, Contest
from sql.tests.engines import Engine


def nanoseconds(engine: Engine, query: str, rows: int, idle: float = 0) -> float:
    start = time.perf_counter()
    [answer] = engine.run(query)
    taken = time.perf_counter() - start
    if answer in ("NULL", "0"):
        raise RuntimeError(f"the rows had no answers: {query}")
    return (taken - idle) / rows * 1e9


def idle_seconds(engine: Engine) -> float:
    """What it takes to start a client and ask nothing, which is no part of any function's time."""
    return min(nanoseconds(engine, "SELECT 1", 1) for _ in range(20)) / 1e9


def hold(contest: Contest, rows: int, rounds: int) -> None:
    with closing(contest.engine()) as engine:
        engine.run(contest.setup(rows))
        idle = idle_seconds(engine)
        print(f"\n{engine.name}, {rows:,} dates\n")
        print(f"| Task | Built-in | ns | {' | '.join(CALENDARS)} | Target |")
        print(f"|---|---|{'--:|' * (len(CALENDARS) + 2)}")
        for task, call in TASKS.items():
            built_in, target = contest.built_ins[task], contest.targets.get(task, 1.2)
            calls = [
                built_in,
                *(call.format(f"'{spec}'", name) for name, spec in CALENDARS.items()),
            ]
            queries = [contest.query(each) for each in calls]
            # Taking turns spreads any disturbance over all of them.
            times = [[nanoseconds(engine, q, rows, idle) for q in queries] for _ in range(rounds)]
            theirs, *ours = (min(column) for column in zip(*times, strict=True))
            ratios = " | ".join(f"{taken / theirs:.2f}" for taken in ours)
            verdict = "" if max(ours) <= target * theirs else " (missed)"
            print(f"| {task} | `{built_in}` | {theirs:.1f} | {ratios} | {target}{verdict} |")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 -m sql.bench", description=__doc__)
    parser.add_argument("--only", choices=CONTESTS, help="one database")
    parser.add_argument("--rows", type=int, help="in place of each database's usual number")
    parser.add_argument("--rounds", type=int, default=7, help="the fastest counts")
    options = parser.parse_args()
    for name, spec in CALENDARS.items():
        if name != spec:
            print(f"{name} is {spec}")
    for name, contest in CONTESTS.items():
        if options.only in (None, name):
            hold(contest, options.rows or contest.rows, options.rounds)


if __name__ == "__main__":
    main()
