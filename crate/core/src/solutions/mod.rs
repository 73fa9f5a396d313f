//! The partitions themselves: listed, drawn at random, constructed and checked.
