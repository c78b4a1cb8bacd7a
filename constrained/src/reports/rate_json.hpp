#pragma once

#include <codomata/constrained/rate.hpp>
#include <codomata/core/detail/report_writer.hpp>

namespace codomata {

[[nodiscard]] inline Json rate_json(std::optional<Rate> rate) {
  return rate ? Json::array({rate->p, rate->q}) : Json();
}

}  // namespace codomata
