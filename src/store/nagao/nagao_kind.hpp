// The file of a search for high rank: the members of its coverage with the best scores, whatever
// their groups. It counts nothing else.
#pragma once

#include <memory>
#include <string_view>

#include "search/nagao/nagao_settings.hpp"
#include "store/kind.hpp"

namespace ectors::store {

inline constexpr std::string_view nagao_kind_name = "a search by `ectors nagao`";

std::shared_ptr<const Kind> nagao_kind(std::shared_ptr<const ParameterSpace> space,
                                       NagaoSettings settings);
std::shared_ptr<const Kind> read_nagao_kind(const Connection& connection);

/// Assumes that it has that name.
const NagaoSettings& nagao_settings_of(const Kind& kind);

}  // namespace ectors::store
