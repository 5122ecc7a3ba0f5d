//! Locks a mutex even if a panic has poisoned it.

use std::sync::{Mutex, MutexGuard, PoisonError};

/// Only for data that is never left half changed. After a method's panic, its best roster is still
/// wanted.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
