//! `solve --log`: prints the search's log to standard error, one line of `field=value` pairs for
//! each event.

use tracing::Level;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::layer::SubscriberExt;

/// From now on, and on every thread.
pub fn start() {
    let lines = tracing_subscriber::fmt::layer()
        .with_writer(std::io::stderr)
        .without_time()
        .with_level(false)
        .with_target(false)
        // It would report a closed pipe by printing to that same pipe, and panic.
        .log_internal_errors(false);
    // Other crates' events might quote the ward.
    let only_the_search = Targets::new().with_target("wardrota::solve", Level::INFO);
    let subscriber = tracing_subscriber::registry().with(lines).with(only_the_search);
    tracing::subscriber::set_global_default(subscriber).ok();
}
