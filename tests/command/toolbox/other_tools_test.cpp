// Exchanges AT&T text with foma, HFST, lttoolbox and OpenFst. Each tool applies the machine itself.
#include <sstream>

#include <doctest/doctest.h>

#include <codomata/automata/att.hpp>
#include <codomata/automata/reverse.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/core/detail/strings.hpp>

#include "support/command.hpp"
#include "support/loose_machines.hpp"

namespace codomata::testing {
namespace {

// Shell commands. `compile` makes the file bin of in.att, `print` writes bin as AT&T text, and `look_up`
// prints a line INPUT<TAB>OUTPUT for each output of each line that it reads.
struct OtherTool {
  std::string dialect;
  std::string compile;
  std::string print;
  std::string look_up;
};

const OtherTool foma_tool{"foma", "foma -q -e 'read att in.att' -e 'save stack bin' -s",
                          "foma -q -e 'load stack bin' -e 'write att out.att' -s >&2; cat out.att",
                          R"(flookup -i bin | sed '/^$/d; /\t+?$/d')"};
const OtherTool hfst_tool{"hfst", "hfst-txt2fst in.att -o bin", "hfst-fst2txt bin",
                          R"(hfst-lookup -q bin | sed '/^$/d; /+?\tinf$/d; s/\t[^\t]*$//')"};
const OtherTool lttoolbox_tool{"foma", "lt-comp -S lr in.att bin", "lt-print bin",
                               R"(sed 's/.*/^&$/' | lt-proc -b bin | tr -d '^$' |
                                  awk -F/ '{ for (i = 2; i <= NF; ++i) if ($i !~ /^@/) print $1 "\t" $i }')"};
// It has no command for that, so the words go through fstcompose, and awk lists the paths of the result.
const OtherTool openfst_tool{
    "openfst", "fstcompile --isymbols=syms --osymbols=syms in.att | fstarcsort > bin",
    "fstprint --isymbols=syms --osymbols=syms bin",
    R"(awk '{ from = 0; for (i = 1; i <= length; ++i) { print from, ++n, substr($0, i, 1); from = n }
                                       print from }' |
    fstcompile --acceptor --isymbols=syms | fstcompose - bin | fstprint --isymbols=syms --osymbols=syms |
    awk 'function walk(state, read, written,    i) {
           if (state in final) print read "\t" written
           for (i = 1; i <= edges; ++i) if (from[i] == state) walk(to[i], read in_[i], written out[i])
         }
         { gsub(/<eps>/, ""); count = split($0, field, "\t"); if (NR == 1) start = field[1] }
         count == 1 { final[field[1]] }
         count == 4 { from[++edges] = field[1]; to[edges] = field[2]; in_[edges] = field[3]; out[edges] = field[4] }
         END { if (NR) walk(start, "", "") }')"};

Behaviour pairs_in(const std::string& lines) {
  Behaviour pairs;
  for (const std::string_view line : split(lines, '\n')) {
    const std::size_t tab = line.find('\t');
    if (tab != std::string_view::npos) pairs.emplace(line.substr(0, tab), line.substr(tab + 1));
  }
  return pairs;
}

class ToolSession {
 public:
  explicit ToolSession(const OtherTool& tool) : tool_(&tool) {
    static_cast<void>(folder_.write("syms", "<eps> 0\na 1\nb 2\n"));
  }

  std::string run(const std::string& script,
                  const std::string& input = "") const {  // NOLINT(modernize-use-nodiscard)
    const Finished finished =
        run_program({"timeout", "60", "bash", "-ec",
                     "set -o pipefail; export LC_ALL=C.UTF-8; cd \"$0\"; " + script, folder_.path("")},
                    input);
    REQUIRE_MESSAGE(finished.status == 0, script, finished.err);
    return finished.out;
  }

  // Gives the tool what the command writes for it.
  void compile(std::vector<std::string> words, const std::string& input = "") const {
    words.insert(words.end(), {"--dialect", tool_->dialect, "-o", folder_.path("in.att")});
    const Finished ours = run_command(words, input);
    REQUIRE_MESSAGE(ours.status == 0, ours.err);
    run(tool_->compile);
  }

  [[nodiscard]] Behaviour look_up(const std::string& lines) const {
    return pairs_in(run(tool_->look_up, lines));
  }
  [[nodiscard]] std::string printed() const { return run(tool_->print); }

 private:
  const OtherTool* tool_;
  Scratch folder_;
};

Behaviour without_empty_input(Behaviour pairs) {
  std::erase_if(pairs, [](const auto& pair) { return pair.first.empty(); });
  return pairs;
}

// What `fst apply` makes of a tool's text.
Behaviour our_look_up(const std::string& text, const std::string& lines,
                      const std::vector<std::string>& options = {}) {
  const Scratch scratch;
  std::vector<std::string> words{"fst",     "apply",   scratch.write("theirs.att", text),
                                 "--words", "--count", "1000"};
  words.insert(words.end(), options.begin(), options.end());
  const Finished ours = run_command(words, lines);
  REQUIRE_MESSAGE(ours.status < 2, ours.err);
  return pairs_in(ours.out);
}

}  // namespace

TEST_CASE("other tools apply our random machines as brute force does, and we theirs") {
  const std::string words = "a\nb\naa\nab\nba\nbb\naaa\naab\naba\nabb\nbaa\nbab\nbba\nbbb\n";
  for (const OtherTool* tool : {&foma_tool, &hfst_tool, &lttoolbox_tool, &openfst_tool}) {
    const ToolSession session(*tool);
    std::mt19937 random(12);
    int with_several_starts = 0;
    for (int round = 0; round < 8;) {
      const LooseShape shape{.empty_inputs_in_ten = 0};
      // Reversal moves the start away from state 0, and gives several.
      const Transducer machine = trim(reverse(loose_machine(random, shape)));
      const Behaviour expected = behaviour(machine, 3, 20);
      if (expected.size() < 3 || expected != without_empty_input(expected)) continue;  // lttoolbox needs that
      ++round;
      if (machine.initial_states().size() > 1) ++with_several_starts;
      std::ostringstream text;
      write_att(text, reverse(machine), {.form = AttForm::transducer});
      CAPTURE(tool->compile);
      CAPTURE(text.str());
      session.compile({"fst", "reverse"}, text.str());
      CHECK(session.look_up(words) == expected);
      CHECK(our_look_up(session.printed(), words) == expected);
    }
    CHECK(with_several_starts > 0);
  }
}

TEST_CASE("other tools read our acceptors, stars and exported codes") {
  for (const OtherTool* tool : {&foma_tool, &hfst_tool, &lttoolbox_tool}) {
    CAPTURE(tool->compile);
    const ToolSession session(*tool);
    session.compile({"fst", "trim"}, "7 0 a\n0 3 b\n0 9 a\n3\n");
    CHECK(session.look_up("a\nab\nb\naa\n") == Behaviour{{"ab", "ab"}});
    session.compile({"export", "regex:b*a", "--to", "att"});
    CHECK(session.look_up("bba\nab\n") == Behaviour{{"bba", "bba"}});
    session.compile({"fst", "trim"}, "0 1 a \\x20\n1 2 \\x20 New\\x20York\n2 3 é <eps>\n3\n");
    const Behaviour spaced{{"a é", " New York"}};
    CHECK(session.look_up("a é\naé\n") == spaced);
    CHECK(our_look_up(session.printed(), "a é\n") == spaced);
    if (tool == &lttoolbox_tool) continue;  // it refuses the empty word, and the empty set
    session.compile({"export", "a=0,b=10,c=11", "--to", "att"});
    CHECK(session.look_up("cab\n") == Behaviour{{"cab", "11010"}});
    session.compile({"fst", "star"}, "0 1 a x\n1\n");
    CHECK(session.look_up("aaa\nb\n") == Behaviour{{"aaa", "xxx"}});
    session.compile({"fst", "trim", "--epsilon=<eps>"}, "0 1 ε x\n1\n");
    CHECK(session.look_up("ε\n") == Behaviour{{"ε", "x"}});
    CHECK(our_look_up(session.printed(), "ε\n", {"--epsilon=<eps>"}) == Behaviour{{"ε", "x"}});
    session.compile({"fst", "invert"}, "0 Infinity\n1 1 a a\n1\n");
    CHECK(session.look_up("\na\n").empty());
    CHECK(our_look_up(session.printed(), "\na\n").empty());
  }
  OtherTool lttoolbox_with_escapes = lttoolbox_tool;
  lttoolbox_with_escapes.dialect = "hfst";
  const ToolSession lttoolbox(lttoolbox_with_escapes);
  lttoolbox.compile({"fst", "trim"}, "0 1 a <eps>\n1 2 \\x20 x\n2 3 b y\n3\n");
  CHECK(lttoolbox.look_up("a b\n") == Behaviour{{"a b", "xy"}});
  const ToolSession hfst(hfst_tool);
  hfst.compile({"fst", "trim"}, "0 1 a \\t\n1 2 b :\n2\n");
  CHECK(hfst.look_up("ab\n") == Behaviour{{"ab", "\t:"}});
  CHECK(our_look_up(hfst.printed(), "ab\n") == Behaviour{{"ab", "\t:"}});
}

TEST_CASE("we read what other tools compile from their own languages") {
  const ToolSession foma(foma_tool);
  foma.run(R"(foma -q -e 'regex [a:0 " ":b | c:"New York"]+;' -e 'save stack bin' -s)");
  CHECK(foma.look_up("a c\n") == Behaviour{{"a c", "bNew York"}});
  CHECK(our_look_up(foma.printed(), "a c\nac\n") == foma.look_up("a c\nac\n"));
  foma.run("foma -q -e 'regex %0 | %0 1 | 1 %0;' -e 'save stack bin' -s");
  CHECK(contains(run_command({"check", "-"}, foma.printed()).out, "010 has two parses"));
  foma.run("foma -q -e 'regex a -> b;' -e 'save stack bin' -s");
  CHECK(contains(run_command({"fst", "info"}, foma.printed()).err, "is a wildcard"));

  const ToolSession hfst(hfst_tool);
  const std::string two = hfst.run(R"(printf 'a\n[b:"x y"]::1.5 c:0\n' | hfst-regexp2fst | hfst-fst2txt)");
  CHECK(our_look_up(two, "a\nbc\n", {"--machine=2", "--ignore-weights"}) == Behaviour{{"bc", "x y"}});

  const ToolSession lttoolbox(lttoolbox_tool);
  lttoolbox.run(
      "cat > words.dix; lt-comp lr words.dix bin",
      R"(<dictionary><alphabet>abc</alphabet><sdefs><sdef n="n"/></sdefs><section id="m" type="standard">
                   <e><p><l>a<b/>b</l><r>c<s n="n"/></r></p></e><e><p><l>c</l><r>ab</r></p></e></section></dictionary>)");
  const Behaviour expected{{"a b", "c<n>"}, {"c", "ab"}};
  CHECK(lttoolbox.look_up("a b\nc\na\n") == expected);
  CHECK(our_look_up(lttoolbox.printed(), "a b\nc\na\n") == expected);
  CHECK(our_look_up(lttoolbox.run("lt-print -H bin"), "a b\nc\na\n") == expected);

  const ToolSession openfst(openfst_tool);
  openfst.run("fstcompile --acceptor --isymbols=syms > bin", "0 1 a 0.5\n1 2 b\n2 1.5\n");
  for (const std::string flags :
       {"--acceptor --isymbols=syms", "--acceptor --isymbols=syms --show_weight_one",
        "--isymbols=syms --osymbols=syms"}) {
    CHECK(our_look_up(openfst.run("fstprint " + flags + " bin"), "a\nab\n", {"--ignore-weights"}) ==
          Behaviour{{"ab", "ab"}});
  }
}

}  // namespace codomata::testing
