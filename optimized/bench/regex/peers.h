// RE2, Hyperscan and PCRE2's JIT behind one face. Each can be set up in several ways; the benchmark tries them all,
// drops those that give a wrong answer, and credits the peer with its quickest.
#pragma once

#include <array>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace arden::bench {

enum class Peer { re2, hyperscan, pcre2 };
inline constexpr std::array all_peers = {Peer::re2, Peer::hyperscan, Peer::pcre2};

enum class Encoding { utf8, bytes };

// These are empty if the peer refuses the pattern.
using Finds = std::function<bool(std::string_view)>;
using Counts = std::function<std::size_t(std::string_view)>;

// Whether some part of a text matches.
Finds peer_finder(Peer peer, const std::string& pattern, Encoding encoding);
// The lines with a match of any of the patterns, by searching the whole buffer. No match may span lines.
Counts peer_line_counter(Peer peer, const std::vector<std::string>& patterns, Encoding encoding);
// How many of the patterns match, from one Hyperscan database of them all.
Counts hyperscan_set_counter(const std::vector<std::string>& patterns);

std::string alternation_text(const std::vector<std::string>& patterns);
std::string replaced(std::string text, std::string_view from, std::string_view to);

}  // namespace arden::bench
