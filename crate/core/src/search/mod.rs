//! The paper's search: counted at full speed, or followed a step at a time.
