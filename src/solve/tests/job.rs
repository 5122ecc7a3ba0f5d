use std::sync::{Arc, LazyLock, Mutex};
use std::time::Duration;

use crossbeam_channel::RecvTimeoutError;

use super::{ENDLESS, Scripted, imperfect_ward, iterations, task};
use crate::score::score;
use crate::solve::{Budget, Deadline, Event, Job, Panics, Task, TestClock, all, run};
use crate::test_support::{Dice, random_roster};

/// Only a test that fails ever waits this long.
const TIMEOUT: Duration = Duration::from_secs(60);

fn remaining_events(job: &Job) -> Vec<Event> {
    let next = || match job.events().recv_timeout(TIMEOUT) {
        Err(RecvTimeoutError::Timeout) => panic!("the job does not end"),
        event => event.ok(),
    };
    std::iter::from_fn(next).collect()
}

#[test]
fn a_job_reports_ever_better_rosters_until_it_is_stopped() {
    for solver in all() {
        let task = Task { threads: 2, ..task(&imperfect_ward(), ENDLESS) };
        let (wake, woken) = crossbeam_channel::unbounded();
        let job = Job::start(solver, task.clone(), move || wake.send(()).unwrap());
        // A method that ends before the job first looks at it sends nothing but `Finished`.
        let mut events = Vec::new();
        while events.last().is_none_or(|event| matches!(event, Event::Bound(_))) {
            events.push(job.events().recv_timeout(TIMEOUT).unwrap());
        }
        job.stop();
        events.extend(remaining_events(&job));
        assert_eq!(woken.iter().count(), events.len());

        let Some(Event::Finished(outcome)) = events.pop() else { panic!("it did not finish") };
        let mut best = score(&task.model, &task.start);
        assert!(outcome.score < best, "{} found nothing better", solver.name());
        for event in events.into_iter().filter(|event| !matches!(event, Event::Bound(_))) {
            let Event::Improved { roster, score: told } = event else { panic!("{event:?}") };
            assert_eq!(told, score(&task.model, &roster));
            assert!(told < best);
            best = told;
        }
        assert!(outcome.score <= best);
    }
}

#[test]
fn a_job_ends_as_the_blocking_call_does() {
    let task = task(&imperfect_ward(), iterations(20_000));
    let job = Job::start(all()[0], task.clone(), || {});
    let Some(Event::Finished(outcome)) = remaining_events(&job).pop() else { panic!() };
    assert_eq!(outcome, run(all()[0], &task));
    assert_eq!(job.progress(), 1.0);
}

#[test]
fn a_panic_on_any_thread_is_reported_after_the_best_roster() {
    for threads in [1, 3] {
        let job = Job::start(&Panics, Task { threads, ..task(&imperfect_ward(), ENDLESS) }, || {});
        let events = remaining_events(&job);
        let [Event::Improved { .. }, Event::Failed(message)] = &events[..] else {
            panic!("{events:?}");
        };
        assert_eq!(message.to_string(), "this method always fails");
    }
}

#[test]
fn a_panic_is_reported_even_if_another_thread_ignores_the_stop() {
    static GATE: Mutex<()> = Mutex::new(());
    static HALF_STUCK: Scripted = Scripted(|search| {
        search.on_each_thread(|number| {
            assert!(number == 0, "the second thread fails");
            drop(GATE.lock());
        });
    });
    let _shut = GATE.lock().unwrap();
    let job =
        Job::start(&HALF_STUCK, Task { threads: 2, ..task(&imperfect_ward(), ENDLESS) }, || {});
    let events = remaining_events(&job);
    let [Event::Failed(message)] = &events[..] else { panic!("{events:?}") };
    assert_eq!(message.to_string(), "the second thread fails");
}

#[test]
fn stop_does_not_wait_for_a_method_that_ignores_it() {
    static GATE: Mutex<()> = Mutex::new(());
    static STUCK: Scripted = Scripted(|search| {
        let brief = Task { budget: iterations(2000), ..search.task.clone() };
        search.offer(&run(all()[0], &brief).roster);
        drop(GATE.lock());
    });
    let _shut = GATE.lock().unwrap();
    let job = Job::start(&STUCK, task(&imperfect_ward(), ENDLESS), || {});
    let Ok(Event::Improved { roster, .. }) = job.events().recv_timeout(TIMEOUT) else { panic!() };
    job.stop();
    assert!(matches!(&remaining_events(&job)[..], [Event::Finished(end)] if end.roster == roster));
}

#[test]
fn dropping_a_job_ends_its_search() {
    let (wake, woken) = crossbeam_channel::unbounded();
    drop(Job::start(all()[0], task(&imperfect_ward(), ENDLESS), move || wake.send(()).unwrap()));
    while woken.recv_timeout(TIMEOUT).is_ok() {}
    assert_eq!(woken.try_recv(), Err(crossbeam_channel::TryRecvError::Disconnected));
}

#[test]
fn rosters_that_nobody_reads_do_not_pile_up() {
    static CLOCK: LazyLock<Arc<TestClock>> = LazyLock::new(TestClock::stopped);
    static STEADY: Scripted = Scripted(|search| {
        let Task { model, domains, .. } = &search.task;
        let mut rosters = Dice::new(0).several(50..=50, |dice| random_roster(dice, model, domains));
        rosters.sort_by_key(|roster| score(model, roster));
        for roster in rosters[..6].iter().rev() {
            search.offer(roster);
            // The job reads the clock before each look, so two readings have a whole look between them.
            CLOCK.wait_for_readings(2);
        }
    });
    let mut task = task(&imperfect_ward(), Budget { time: Some(TIMEOUT), iterations: None });
    task.outer = Deadline::on(&CLOCK);
    let starts = Dice::new(1).several(50..=50, |d| random_roster(d, &task.model, &task.domains));
    task.start = starts.into_iter().max_by_key(|start| score(&task.model, start)).unwrap();
    let (wake, woken) = crossbeam_channel::unbounded();
    let job = Job::start(&STEADY, task, move || wake.send(()).unwrap());
    woken.iter().for_each(drop);
    assert!(matches!(remaining_events(&job)[..], [Event::Improved { .. }, Event::Finished(_)]));
}
