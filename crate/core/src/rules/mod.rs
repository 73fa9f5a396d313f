//! The theorems of Hercher and Niedermeyer, each with the evidence for what it did.
