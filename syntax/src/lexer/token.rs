//! Tokens: a kind, a span and three flags. Values are worked out from the text when the parser asks.

use crate::Span;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub start: u32,
    pub end: u32,
    pub kind: Kind,
    pub starts_line: bool,
    /// A name, string or template whose value differs from its text. An escaped word is always a [`Kind::Ident`].
    pub escaped: bool,
    /// A number such as `017` or `08`.
    pub leading_zero: bool,
}

// Copied at every step and every look ahead.
const _: () = assert!(size_of::<Token>() == 12);

impl Token {
    pub fn span(self) -> Span {
        Span::new(self.start, self.end)
    }
}

macro_rules! kinds {
    (
        other { $($(#[$doc:meta])* $other:ident $description:literal,)* }
        punctuation { $($mark:ident $mark_text:literal)* }
        words { $($word:ident $word_text:literal)* }
    ) => {
        /// The order matters: the predicates below test ranges.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) enum Kind {
            $($(#[$doc])* $other,)*
            $($mark,)*
            $($word,)*
            Ident,
        }

        impl Kind {
            /// The keyword spelt `text`, or else [`Kind::Ident`].
            pub fn of_word(text: &str) -> Self {
                match text {
                    $($word_text => Self::$word,)*
                    _ => Self::Ident,
                }
            }

            /// How a message refers to a token of this kind.
            pub fn description(self) -> &'static str {
                match self {
                    $(Self::$other => $description,)*
                    $(Self::$mark => concat!("`", $mark_text, "`"),)*
                    $(Self::$word => concat!("`", $word_text, "`"),)*
                    Self::Ident => "a name",
                }
            }
        }
    };
}

kinds! {
    other {
        Eof "the end of the file",
        /// Stands in for the real token while the parser unwinds from an error. Nothing consumes it.
        Halt "an error",
        BadCharacter "this character cannot appear here",
        BadNumber "this number is malformed",
        UnterminatedComment "this comment is never closed: expected `*/`",
        UnterminatedRegExp "this regular expression is never closed: expected `/` on the same line",
        UnterminatedString "this string is never closed: expected its closing quote",
        UnterminatedTemplate "this template is never closed: expected a backtick",
        Number "a number",
        BigInt "a number",
        String "a string",
        RegExp "a regular expression",
        /// Template text that ends with `${`.
        TemplateOpen "a template",
        /// Template text that ends with a backtick.
        TemplateClosed "a template",
        PrivateName "a private name",
        JsxText "text",
    }
    punctuation {
        LParen "(" RParen ")" LBracket "[" RBracket "]" LBrace "{" RBrace "}"
        Semicolon ";" Comma "," Colon ":" Dot "." Ellipsis "..." Question "?" QuestionDot "?." Arrow "=>" At "@"
        Bang "!" Tilde "~" Plus2 "++" Minus2 "--"
        Plus "+" Minus "-" Star "*" Slash "/" Percent "%" Star2 "**" Amp "&" Pipe "|" Caret "^"
        Less2 "<<" Greater2 ">>" Greater3 ">>>" Amp2 "&&" Pipe2 "||" Question2 "??"
        Less "<" LessEq "<=" Greater ">" GreaterEq ">=" Eq2 "==" Eq3 "===" BangEq "!=" BangEq2 "!=="
        Eq "=" PlusEq "+=" MinusEq "-=" StarEq "*=" SlashEq "/=" PercentEq "%=" Star2Eq "**="
        AmpEq "&=" PipeEq "|=" CaretEq "^=" Less2Eq "<<=" Greater2Eq ">>=" Greater3Eq ">>>="
        Amp2Eq "&&=" Pipe2Eq "||=" Question2Eq "??="
    }
    words {
        // Always reserved.
        Break "break" Case "case" Catch "catch" Class "class" Const "const" Continue "continue" Debugger "debugger"
        Default "default" Delete "delete" Do "do" Else "else" Enum "enum" Export "export" Extends "extends"
        False "false" Finally "finally" For "for" Function "function" If "if" Import "import" In "in"
        Instanceof "instanceof" New "new" Null "null" Return "return" Super "super" Switch "switch" This "this"
        Throw "throw" True "true" Try "try" Typeof "typeof" Var "var" Void "void" While "while" With "with"
        // Reserved or restricted in some places.
        Implements "implements" Interface "interface" Let "let" Package "package" Private "private"
        Protected "protected" Public "public" Static "static" Yield "yield" Await "await"
        // Never reserved.
        As "as" Async "async" Component "component" Declare "declare" From "from" Get "get" Hook "hook"
        Match "match" Of "of" Opaque "opaque" Satisfies "satisfies" Set "set" Type "type" Using "using"
    }
}

impl Kind {
    /// Text that is no token. Its description is a whole message.
    pub fn is_malformed(self) -> bool {
        (Self::BadCharacter..=Self::UnterminatedTemplate).contains(&self)
    }

    /// Any word, reserved or not.
    pub fn is_word(self) -> bool {
        self >= Self::Break
    }

    /// A word that can name a variable, at least in some places.
    pub fn is_identifier(self) -> bool {
        self >= Self::Implements
    }

    pub fn is_reserved_in_strict_code(self) -> bool {
        (Self::Implements..=Self::Yield).contains(&self)
    }

    pub fn is_template(self) -> bool {
        matches!(self, Self::TemplateOpen | Self::TemplateClosed)
    }

    pub fn starts_key(self) -> bool {
        self.is_word()
            || matches!(self, Self::String | Self::Number | Self::BigInt | Self::LBracket | Self::PrivateName)
    }

    pub fn starts_expression(self) -> bool {
        use Kind::*;
        match self {
            In | Instanceof => false,
            LParen | LBracket | LBrace | At | Bang | Tilde | Plus2 | Minus2 | Plus | Minus | Slash | SlashEq | Less => {
                true
            }
            _ => self.is_word() || (Number..=PrivateName).contains(&self),
        }
    }
}
