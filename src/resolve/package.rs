//! The parts of a `package.json` that resolution uses: its name, its main fields, `exports` and `imports`.

use std::fmt;
use std::path::Path;

use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::{config, error};

pub struct Package(Json);

/// A JSON value whose objects keep their order, which decides between conditions.
enum Json {
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
    True,
    Other,
}

/// Whether a condition of `exports` or `imports` holds.
pub type Conditions<'a> = &'a dyn Fn(&str) -> bool;

impl Package {
    pub fn read(path: &Path) -> Result<Self, String> {
        let text = config::read_text(path).map_err(|cause| error::describe(&cause))?;
        match serde_json::from_str(&text).map_err(|error| error.to_string())? {
            object @ Json::Object(_) => Ok(Self(object)),
            _ => Err("it is not an object".to_owned()),
        }
    }

    pub fn text(&self, field: &str) -> Option<&str> {
        match self.0.get(field)? {
            Json::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn is_set(&self, field: &str) -> bool {
        matches!(self.0.get(field), Some(Json::True))
    }

    /// Where `exports` sends a subpath, which is `.` or starts with `./`.
    pub fn export(&self, subpath: &str, conditions: Conditions) -> Option<String> {
        match self.0.get("exports")? {
            map @ Json::Object(entries) if entries.iter().any(|(key, _)| key.starts_with('.')) => {
                map.mapped(subpath, conditions)
            }
            main if subpath == "." => main.target(conditions).map(str::to_owned),
            _ => None,
        }
    }

    /// Where `imports` sends a specifier that starts with `#`.
    pub fn import(&self, specifier: &str, conditions: Conditions) -> Option<String> {
        self.0.get("imports")?.mapped(specifier, conditions)
    }
}

impl Json {
    fn entries(&self) -> &[(String, Json)] {
        if let Self::Object(entries) = self { entries } else { &[] }
    }

    fn get(&self, key: &str) -> Option<&Self> {
        self.entries().iter().rfind(|(name, _)| name == key).map(|(_, value)| value)
    }

    /// An exact key wins; then the pattern with the most before its `*`, and of those the longest.
    fn mapped(&self, key: &str, conditions: Conditions) -> Option<String> {
        if let Some(exact) = self.get(key) {
            return exact.target(conditions).map(str::to_owned);
        }
        let matches = self.entries().iter().filter_map(|(pattern, value)| {
            let (before, after) = pattern.split_once('*')?;
            Some(((before.len(), pattern.len()), key.strip_prefix(before)?.strip_suffix(after)?, value))
        });
        let (_, star, value) = matches.max_by_key(|&(rank, ..)| rank)?;
        Some(value.target(conditions)?.replace('*', star))
    }

    fn target(&self, conditions: Conditions) -> Option<&str> {
        match self {
            Self::Text(path) => Some(path),
            Self::List(fallbacks) => fallbacks.iter().find_map(|fallback| fallback.target(conditions)),
            _ => {
                let mut holding = self.entries().iter().filter(|(name, _)| name == "default" || conditions(name));
                holding.find_map(|(_, value)| value.target(conditions))
            }
        }
    }
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(JsonVisitor)
    }
}

struct JsonVisitor;

impl<'de> Visitor<'de> for JsonVisitor {
    type Value = Json;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("JSON")
    }

    fn visit_bool<E>(self, value: bool) -> Result<Json, E> {
        Ok(if value { Json::True } else { Json::Other })
    }

    fn visit_i64<E>(self, _: i64) -> Result<Json, E> {
        Ok(Json::Other)
    }

    fn visit_u64<E>(self, _: u64) -> Result<Json, E> {
        Ok(Json::Other)
    }

    fn visit_f64<E>(self, _: f64) -> Result<Json, E> {
        Ok(Json::Other)
    }

    fn visit_unit<E>(self) -> Result<Json, E> {
        Ok(Json::Other)
    }

    fn visit_str<E>(self, text: &str) -> Result<Json, E> {
        Ok(Json::Text(text.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Json, A::Error> {
        std::iter::from_fn(|| items.next_element().transpose()).collect::<Result<_, _>>().map(Json::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Json, A::Error> {
        std::iter::from_fn(|| entries.next_entry().transpose()).collect::<Result<_, _>>().map(Json::Object)
    }
}
