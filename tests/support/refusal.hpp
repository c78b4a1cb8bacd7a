#pragma once

#include <concepts>
#include <string>

#include <codomata/core/errors.hpp>

namespace codomata {

/// The message of the InputError that `action` throws, or "no error".
std::string refusal_of(const std::invocable auto& action) {
  try {
    static_cast<void>(action());
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace codomata
