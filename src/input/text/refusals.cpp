#include "input/text/refusals.hpp"

#include "ectors/error.hpp"

namespace ectors::input {

void refuse(const Source& source, std::string_view place, const std::string& reason) {
  throw InputError("cannot read " + excerpt_of(Phrase(source)) + ": " + reason +
                   source.marked(place));
}

void refuse(const Phrase& phrase, const std::string& reason) {
  refuse(phrase.source(), phrase.place(), reason);
}

void refuse_two_readings(const Phrase& phrase, const std::string& first, const std::string& second,
                         const std::string& remedy) {
  refuse(phrase, excerpt_of(phrase) + " is ambiguous. It has two readings: " + first + ", or " +
                     second + ". " + remedy);
}

void refuse_bare_label(const Phrase& phrase) {
  refuse(phrase,
         "this is only a label: it has no coefficients, and ectors has no tables to look it up "
         "in. Give the a-invariants");
}

std::string unexpected(const Phrase& phrase, std::size_t i, const std::string& expected) {
  const std::string found = i < phrase.size() ? "unexpected " + excerpt(phrase[i].text)
                            : phrase.empty()  ? "it is empty here"
                                              : "it ends too soon";
  return found + "; expected " + expected;
}

std::string missing_operator(std::string_view number) {
  return "an operator, such as ^, is missing before " + excerpt(number);
}

std::string two_candidates(std::string_view first, std::string_view second) {
  return "it has two candidates for the curve, and so two readings: " + excerpt(first) + ", or " +
         excerpt(second) + ". Leave one, or name the columns with --columns";
}

std::string wrong_count(std::size_t entries) {
  return "a curve is a b, [a,b], [a1,a2,a3,a4,a6] or an equation, but this has " +
         std::to_string(entries) + (entries == 1 ? " entry" : " entries");
}

std::string only_rationals() {
  return "this names a modulus or another field, and only Q is supported. `ectors reduce` takes a "
         "curve over Q to a finite field";
}

std::string excerpt_of(const Phrase& phrase) { return excerpt(phrase.as_written()); }

}  // namespace ectors::input
