// Buckets that double in size, under a unary prefix. The exponential Golomb code has 2^K, 2^(K+1), ...
// values under zeros, as in H.264. The subexponential code has 2^K twice, under ones, and Pod is that
// code for K = 0 under zeros.
// Range: 0 to 2^64 - 1. Suits: a flat head of 2^K values, and a tail like 1 / n^2.
// Teuhola, "A Compression Method for Clustered Bit-Vectors"; Howard and Vitter, "Fast Progressive
// Lossless Image Compression".
#include "families.hpp"

namespace codomata {
namespace {

Subcode exp_golomb_words(IntegerGraph& graph, ParameterReader& read) {
  const std::uint64_t order = read.number("K", 0, 63);
  return graph.buckets(Bit::zero, 0, [&](unsigned bucket) { return power_of_two(order + bucket); });
}

Subcode subexponential_words(IntegerGraph& graph, Bit run, std::uint64_t order) {
  return graph.buckets(run, 0,
                       [&](unsigned bucket) { return power_of_two(order + std::max(bucket, 1U) - 1); });
}

}  // namespace

IntegerFamilies exp_golomb_families() {
  return {{"exp-golomb", "K", "buckets of 2^K, 2^(K+1), ... values, as in H.264; from 0", exp_golomb_words,
           each_width(0, 63)},
          {"subexponential", "K", "Rice's code up to 2^(K+1), then logarithmic; from 0",
           [](IntegerGraph& graph, ParameterReader& read) {
             return subexponential_words(graph, Bit::one, read.number("K", 0, 63));
           },
           each_width(0, 63)},
          {"pod", "", "a zero for each binary digit, then the digits; from 0",
           [](IntegerGraph& graph, ParameterReader& /*none*/) {
             return subexponential_words(graph, Bit::zero, 0);
           }}};
}

}  // namespace codomata
