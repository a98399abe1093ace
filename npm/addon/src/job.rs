//! Runs a call into weir, at once or on Node's thread pool, and hands its result or its failure to JavaScript.

use std::panic::{AssertUnwindSafe, catch_unwind};

use napi::bindgen_prelude::{AsyncTask, ToNapiValue, TypeName};
use napi::{Env, Error, JsValue, Result, Task, ValueType, sys};
use serde::Serialize;

/// A promise of a `T`.
pub type Pending<T> = AsyncTask<Job<T>>;

pub struct Job<T>(Option<Box<dyn FnOnce() -> weir::Result<T> + Send>>);

/// Crosses as plain objects and arrays.
pub struct Plain<T>(pub T);

pub fn attempt<T>(work: impl FnOnce() -> weir::Result<T>) -> Result<T> {
    match catch_unwind(AssertUnwindSafe(work)) {
        Ok(result) => result.map_err(|error| Error::from_reason(error.to_string())),
        Err(panic) => {
            let reason = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
            Err(Error::from_reason(format!("weir failed, which is a bug in weir: {}", reason.unwrap_or("a panic"))))
        }
    }
}

pub fn spawn<T: Serialize + Send + 'static>(work: impl FnOnce() -> weir::Result<T> + Send + 'static) -> Pending<T> {
    AsyncTask::new(Job(Some(Box::new(work))))
}

impl<T: Serialize + Send + 'static> Task for Job<T> {
    type Output = T;
    type JsValue = Plain<T>;

    fn compute(&mut self) -> Result<T> {
        attempt(self.0.take().ok_or_else(|| Error::from_reason("a job cannot run twice"))?)
    }

    fn resolve(&mut self, _: Env, output: T) -> Result<Plain<T>> {
        Ok(Plain(output))
    }
}

impl<T> TypeName for Plain<T> {
    fn type_name() -> &'static str {
        "unknown"
    }

    fn value_type() -> ValueType {
        ValueType::Unknown
    }
}

impl<T: Serialize> ToNapiValue for Plain<T> {
    unsafe fn to_napi_value(env: sys::napi_env, Self(value): Self) -> Result<sys::napi_value> {
        Ok(Env::from_raw(env).to_js_value(&value)?.raw())
    }
}
