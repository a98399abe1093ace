//! The language server, over standard input and output.
//!
//! Invariants: every request gets an answer or an error, and nothing that a client sends or a query does ends the
//! server. Positions count UTF-16 units. Diagnostics are worked out when no message is waiting, so typing comes first.

mod actions;
mod diagnostics;
mod navigation;
mod positions;
mod queries;
mod server;
mod symbols;

use std::io::{self, ErrorKind};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use lsp_server::{ErrorCode, Message, Response};
use server::Server;

use crate::error::{Error, Exit, Result};

/// How often an idle server looks for changes on disk.
const POLL: Duration = Duration::from_millis(100);

pub fn serve() -> Result<Exit> {
    let (inbox, mut server) = (listen(), Server::default());
    let mut waiting = None;
    loop {
        match waiting.take().map_or_else(|| inbox.recv_timeout(POLL), Ok) {
            Ok(Ok(Message::Notification(it))) if it.method == "exit" => break,
            Ok(Ok(Message::Notification(it))) => server.notice(&it.method, it.params),
            Ok(Ok(Message::Request(it))) => {
                let response = match server.answer(&it.method, it.params) {
                    Ok(result) => Response::new_ok(it.id, result),
                    Err((code, message)) => Response::new_err(it.id, code as i32, message),
                };
                server.outbox.push(response.into());
            }
            Ok(Ok(Message::Response(_))) | Err(RecvTimeoutError::Timeout) => {}
            Ok(Err(reason)) => reject(&reason)?,
            Err(RecvTimeoutError::Disconnected) => break,
        }
        send(&mut server)?;
        waiting = inbox.try_recv().ok();
        if waiting.is_none() {
            server.catch_up();
            send(&mut server)?;
        }
    }
    Ok(if server.is_shut_down { Exit::Clean } else { Exit::Failure })
}

/// Each message, or why it is none.
fn listen() -> Receiver<Result<Message, String>> {
    let (sender, inbox) = mpsc::channel();
    std::thread::spawn(move || {
        loop {
            let message = match Message::read(&mut io::stdin().lock()) {
                Ok(Some(message)) => Ok(message),
                Err(cause) if cause.kind() == ErrorKind::InvalidData => Err(cause.to_string()),
                Ok(None) | Err(_) => return,
            };
            if sender.send(message).is_err() {
                return;
            }
        }
    });
    inbox
}

fn send(server: &mut Server) -> Result<()> {
    server.outbox.drain(..).try_for_each(|message| message.write(&mut io::stdout().lock())).map_err(lost)
}

/// The answer to what is no message has no id, which the library's own type cannot say.
fn reject(reason: &str) -> Result<()> {
    let error = serde_json::json!({"code": ErrorCode::ParseError as i32, "message": reason});
    let body = serde_json::json!({"jsonrpc": "2.0", "id": null, "error": error}).to_string();
    let mut output = io::stdout().lock();
    io::Write::write_all(&mut output, format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes())
        .and_then(|()| io::Write::flush(&mut output))
        .map_err(lost)
}

fn lost(cause: io::Error) -> Error {
    Error::failure(format!("cannot write to the editor: {}", crate::error::describe(&cause)))
}
