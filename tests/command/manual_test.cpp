// Holds the manual to the product.
#include <algorithm>

#include <doctest/doctest.h>

#include <codomata/core/detail/strings.hpp>

#include "support/command.hpp"

namespace codomata::testing {
namespace {

std::vector<std::filesystem::path> manual_pages() {
  std::vector<std::filesystem::path> pages{CODOMATA_SOURCE "/README.md"};
  for (const auto& entry : std::filesystem::recursive_directory_iterator(CODOMATA_SOURCE "/docs")) {
    if (entry.path().extension() == ".md") pages.push_back(entry.path());
  }
  return pages;
}

// The pieces of `text` that lie between `opening` and the next `closing`.
std::vector<std::string> pieces_between(const std::string& text, const std::string& opening,
                                        const std::string& closing) {
  std::vector<std::string> pieces;
  for (std::size_t start = text.find(opening); start != std::string::npos;
       start = text.find(opening, start)) {
    start += opening.size();
    pieces.push_back(text.substr(start, text.find(closing, start) - start));
  }
  return pieces;
}

struct Transcript {
  std::string script;
  std::string printed;
};

Transcript transcript_of(const std::string& block) {
  Transcript transcript;
  for (const std::string_view line : split(without_outer_spaces(block), '\n')) {
    const bool is_typed = line.starts_with("$ ") || line.starts_with("> ");
    (is_typed ? transcript.script : transcript.printed) += std::string(line.substr(is_typed ? 2 : 0)) + '\n';
  }
  return transcript;
}

}  // namespace

TEST_CASE("the manual's transcripts are what the command prints") {
  int transcripts = 0;
  for (const auto& page : manual_pages()) {
    const Scratch folder;  // shared by the page's transcripts, which may build on each other
    for (const std::string& block : pieces_between(contents_of(page), "```console\n", "```")) {
      const auto [script, printed] = transcript_of(block);
      CAPTURE(page);
      CAPTURE(script);
      const std::string setting = R"(exec 2>&1; PATH=$(dirname "$1"):$PATH; cd "$2"; )";
      CHECK(run_program({"bash", "-c", setting + script, "bash", command_path(), folder.path("")}).out ==
            printed);
      ++transcripts;
    }
  }
  CHECK(transcripts > 5);
}

TEST_CASE("the manual's C++ comes from its examples") {
  const auto squeezed = [](std::string text) {
    std::erase_if(text, is_space);
    return text;
  };
  std::string examples;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(CODOMATA_SOURCE "/docs/examples")) {
    if (entry.path().extension() == ".cpp") examples += squeezed(contents_of(entry.path()));
  }
  int lines = 0;
  for (const auto& page : manual_pages()) {
    for (const std::string& block : pieces_between(contents_of(page), "```cpp\n", "```")) {
      for (const std::string_view line : split(block, '\n')) {
        CHECK_MESSAGE(contains(examples, squeezed(std::string(line.substr(0, line.find("//"))))), page, line);
        ++lines;
      }
    }
  }
  CHECK(lines > 40);
}

TEST_CASE("the manual's links lead to files") {
  for (const auto& page : manual_pages()) {
    for (const std::string& link : pieces_between(contents_of(page), "](", ")")) {
      CAPTURE(page);
      CAPTURE(link);
      if (!contains(link, " "))
        CHECK(std::filesystem::exists(page.parent_path() / link.substr(0, link.find('#'))));
    }
  }
}

}  // namespace codomata::testing
