//! What the searches allocate. This file has one test, because the allocator is shared.

mod common;

use std::alloc::System;

use common::classic;
use stats_alloc::{INSTRUMENTED_SYSTEM, Region, StatsAlloc};
use sumtriples_core::rules::Rules;
use sumtriples_core::search::{SearchJob, Stepper};
use sumtriples_core::solutions::Partitions;

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

/// The bytes that the work leaves allocated.
fn growth(work: impl FnOnce()) -> isize {
    let region = Region::new(ALLOCATOR);
    work();
    region.change().bytes_allocated as isize - region.change().bytes_deallocated as isize
}

#[test]
fn memory_does_not_grow_with_the_work() {
    let numbers = classic(13);
    let mut stepper = Stepper::new(&numbers, Rules::THEOREM3).unwrap();
    let mut step = |steps| assert!((0..steps).all(|_| stepper.forward()));
    step(1000);
    // The test harness allocates too as it starts, which on a busy machine can be this late.
    assert_eq!(
        growth(|| step(1_000_000)).min(growth(|| step(1_000_000))),
        0
    );

    let mut partitions = Partitions::of(&numbers);
    partitions.next();
    assert_eq!(growth(|| assert!(partitions.nth(20_000).is_some())), 0);

    let pool = common::pool(1);
    let mut job = SearchJob::new(&classic(9), Rules::NAIVE).unwrap();
    let region = Region::new(ALLOCATOR);
    pool.install(|| job.advance(&|| true));
    assert!(job.result().unwrap().nodes() > 4_000_000 && region.change().allocations < 100);
}
