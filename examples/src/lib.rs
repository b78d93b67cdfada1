//! Preview text and demos on simulated LCD modules.
