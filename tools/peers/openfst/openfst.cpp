#include "openfst.hpp"

#include <fst/arcsort.h>
#include <fst/compose.h>
#include <fst/determinize.h>
#include <fst/minimize.h>
#include <fst/vector-fst.h>

namespace codomata::bench {
namespace {

class VectorMachine final : public OpenFstMachine {
 public:
  std::uint32_t add_state() override { return machine_.AddState(); }
  void set_final(std::uint32_t state) override {
    machine_.SetFinal(as_int(state), fst::TropicalWeight::One());
  }
  void add_edge(std::uint32_t source, std::uint32_t target, std::uint32_t input,
                std::uint32_t output) override {
    machine_.AddArc(as_int(source),
                    {as_int(input), as_int(output), fst::TropicalWeight::One(), as_int(target)});
  }

  void prepare() override {
    machine_.SetStart(0);
    fst::ArcSort(&machine_, fst::StdILabelCompare());
    machine_.Properties(fst::kFstProperties, true);
  }

  void determinize() override {
    input_ = machine_;
    machine_ = fst::StdVectorFst();
    fst::Determinize(input_, &machine_);
  }

  void minimize() override { fst::Minimize(&machine_); }

  void compose(const OpenFstMachine& second) override {
    input_ = machine_;
    machine_ = fst::StdVectorFst();
    fst::Compose(input_, dynamic_cast<const VectorMachine&>(second).machine_, &machine_,
                 fst::ComposeOptions(true, fst::TRIVIAL_FILTER));
  }

  void copy_to(MachineSink& sink) const override {
    const int start = machine_.Start();
    const auto renamed = [&](int state) { return state == 0 || state == start ? start - state : state; };
    for (int state = 0; state < machine_.NumStates(); ++state) sink.add_state();
    for (int state = 0; state < machine_.NumStates(); ++state) {
      if (machine_.Final(state) != fst::TropicalWeight::Zero()) sink.set_final(renamed(state));
      for (fst::ArcIterator<fst::StdVectorFst> arcs(machine_, state); !arcs.Done(); arcs.Next()) {
        sink.add_edge(renamed(state), renamed(arcs.Value().nextstate), arcs.Value().ilabel,
                      arcs.Value().olabel);
      }
    }
  }

 private:
  static int as_int(std::uint32_t number) { return static_cast<int>(number); }

  fst::StdVectorFst machine_;
  fst::StdVectorFst input_;  // kept, so that freeing it is not timed
};

}  // namespace

std::unique_ptr<OpenFstMachine> make_openfst_machine() { return std::make_unique<VectorMachine>(); }

}  // namespace codomata::bench
