#pragma once

/// Marks what the shared library exports.
#define ECTORS_API __attribute__((visibility("default")))
