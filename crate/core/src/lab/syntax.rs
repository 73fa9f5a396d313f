//! A rule as a tree. Conditions and amounts are two types, so a parsed rule cannot mix them up.
//!
//! Both enums store their tag separately, which evaluates faster than a tag packed into a `Vec`.

/// Something that is true or false of a set.
#[derive(Clone, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Condition {
    /// Such as `0 < d < gap`, with at least one link.
    Chain(Amount, Vec<(Relation, Amount)>),
    /// That a number is in the set, or with `false` that it is not.
    Member(Amount, bool),
    Not(Box<Self>),
    /// Two parts or more.
    Joined(Connective, Vec<Self>),
    Quantified(Quantifier, Box<Loop>),
}

/// Something that has an exact value in a set, unless an index is missing or a divisor is 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Amount {
    Whole(u64),
    Letter(Letter),
    M,
    S1,
    S2,
    Odds,
    Evens,
    B(Box<Self>),
    Ways(Box<Self>),
    Sum(Box<Self>, Box<Self>),
    Negated(Box<Self>),
    Combined(Box<Self>, Operator, Box<Self>),
    Call(Function, Vec<Self>),
    Count(Box<Loop>),
}

/// The `i in 1..m: …` of a quantifier or a count.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Loop {
    pub letter: Letter,
    /// It can only narrow 1, …, 3m, so that the work stays bounded.
    pub range: Option<[Amount; 2]>,
    pub body: Condition,
}

/// The index that a quantifier runs through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Letter {
    /// From a to z.
    pub name: char,
    /// How many other quantifiers enclose its own.
    pub depth: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Plus,
    Minus,
    Times,
    Over,
    Modulo,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Abs,
    Floor,
    Min,
    Max,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connective {
    And,
    Or,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantifier {
    Some,
    All,
}

impl Amount {
    pub fn combine(self, operator: Operator, other: Self) -> Self {
        Self::Combined(Box::new(self), operator, Box::new(other))
    }

    /// 3m.
    pub fn last_index() -> Self {
        Self::Whole(3).combine(Operator::Times, Self::M)
    }

    /// Itself and every amount within it, short of those in a count.
    pub fn parts(&self) -> Vec<&Self> {
        let inner: Vec<&Self> = match self {
            Self::B(one) | Self::Ways(one) | Self::Negated(one) => vec![one],
            Self::Sum(left, right) | Self::Combined(left, _, right) => vec![left, right],
            Self::Call(_, arguments) => arguments.iter().collect(),
            _ => Vec::new(),
        };
        let within = inner.into_iter().flat_map(Self::parts);
        [self].into_iter().chain(within).collect()
    }

    /// The letter of the innermost quantifier that it depends on.
    pub fn innermost_letter(&self) -> Option<Letter> {
        let letters = self.parts().into_iter().filter_map(|part| match part {
            Self::Letter(letter) => Some(*letter),
            _ => None,
        });
        letters.max_by_key(|letter| letter.depth)
    }
}
