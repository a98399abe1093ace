//! Prints swc's tree.

use swc_core::common::comments::{Comment, CommentKind, Comments, SingleThreadedComments};
use swc_core::common::sync::Lrc;
use swc_core::common::{SourceMap, Spanned};
use swc_core::ecma::ast as js;
use swc_ecma_codegen::{Config, Emitter, Node};

use super::Output;
use super::writer::Writer;

pub(crate) struct File<'a> {
    pub shebang: Option<&'a str>,
    pub header: Vec<Comment>,
    pub program: js::Program,
    pub comments: SingleThreadedComments,
    pub footer: Vec<Comment>,
}

/// Generated code with no line break in it.
pub(crate) struct Line {
    pub out: Output,
    /// Each hole's offset in the code, and its number.
    pub holes: Vec<(u32, usize)>,
}

pub(crate) fn print_file(file: File, edition: js::EsVersion, source_len: usize) -> Output {
    let mut out = Output::for_source(source_len);
    if let Some(shebang) = file.shebang {
        out.code.extend([shebang, "\n"]);
    }
    write_comments(&mut out, &file.header);
    let mut writer = Writer::new(out, false);
    emit(&mut writer, &file.program, Some(&file.comments), edition);
    let mut out = writer.out;
    write_comments(&mut out, &orphaned_licences(file.comments));
    write_comments(&mut out, &file.footer);
    out
}

pub(crate) fn print_line<N: Node>(nodes: &[N]) -> Line {
    let mut writer = Writer::new(Output::default(), true);
    nodes.iter().for_each(|node| emit(&mut writer, node, None, js::EsVersion::EsNext));
    Line { out: writer.out, holes: writer.holes }
}

fn emit(writer: &mut Writer, node: &impl Node, comments: Option<&dyn Comments>, edition: js::EsVersion) {
    // The printer would ask a source map only about trailing commas.
    let cm = Lrc::new(SourceMap::default());
    let mut emitter = Emitter { cfg: Config::default().with_target(edition), cm, comments, wr: writer };
    node.emit_with(&mut emitter).expect("writing to a string cannot fail");
}

fn write_comments(out: &mut Output, comments: &[Comment]) {
    for comment in comments {
        if !out.code.is_empty() && !out.code.ends_with('\n') {
            out.code.push('\n');
        }
        let (open, close) = if comment.kind == CommentKind::Line { ("//", "\n") } else { ("/*", "*/\n") };
        out.code.extend([open, &comment.text, close]);
    }
}

/// A pass may remove the node that a comment was attached to. A legal notice must outlive it.
fn orphaned_licences(comments: SingleThreadedComments) -> Vec<Comment> {
    let (leading, trailing) = comments.take_all();
    let is_legal =
        |it: &Comment| it.text.starts_with('!') || it.text.contains("@license") || it.text.contains("@preserve");
    let mut orphans: Vec<_> =
        leading.take().into_values().chain(trailing.take().into_values()).flatten().filter(is_legal).collect();
    orphans.sort_by_key(Spanned::span_lo);
    orphans
}
