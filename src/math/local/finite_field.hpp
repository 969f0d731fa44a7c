// F_q for any prime power, as a field for `Weierstrass`: RAII over FLINT's fq_nmod.
#pragma once

#include <flint/fq_nmod.h>

#include <optional>
#include <random>

#include "math/arith/word.hpp"

namespace ectors::math {

/// Must outlive its elements.
class FiniteField {
 public:
  class Element {
   public:
    explicit Element(const fq_nmod_ctx_struct* context) : context_(context) {
      fq_nmod_init(get(), context_);
    }
    Element(const Element& other) : Element(other.context_) {
      fq_nmod_set(get(), other.get(), context_);
    }
    Element& operator=(Element other) noexcept {
      fq_nmod_swap(get(), other.get(), context_);
      return *this;
    }
    ~Element() { fq_nmod_clear(get(), context_); }

    [[nodiscard]] fq_nmod_struct* get() { return &value_; }
    [[nodiscard]] const fq_nmod_struct* get() const { return &value_; }

    Element operator-() const { return apply(fq_nmod_neg); }
    friend Element operator+(const Element& m, const Element& n) {
      return m.apply(fq_nmod_add, n.get());
    }
    friend Element operator-(const Element& m, const Element& n) {
      return m.apply(fq_nmod_sub, n.get());
    }
    friend Element operator*(const Element& m, const Element& n) {
      return m.apply(fq_nmod_mul, n.get());
    }
    friend Element operator*(int small, const Element& n) { return n.apply(fq_nmod_mul_si, small); }
    friend Element operator/(const Element& m, const Element& n) {
      return m * n.apply(fq_nmod_inv);
    }
    friend Element pow(const Element& base, Word exponent) {
      return base.apply(fq_nmod_pow_ui, exponent);
    }
    friend bool operator==(const Element& m, const Element& n) {
      return fq_nmod_equal(m.get(), n.get(), m.context_) != 0;
    }

   private:
    template <class Function, class... Arguments>
    [[nodiscard]] Element apply(Function function, Arguments... arguments) const {
      Element result(context_);
      function(result.get(), get(), arguments..., context_);
      return result;
    }

    const fq_nmod_ctx_struct* context_;
    fq_nmod_struct value_{};
  };

  FiniteField(Word p, Word degree);
  FiniteField(const FiniteField&) = delete;
  FiniteField& operator=(const FiniteField&) = delete;
  ~FiniteField() { fq_nmod_ctx_clear(&context_); }

  /// Assumes n >= 0.
  [[nodiscard]] Element element(Word n) const;
  Element random(std::mt19937_64& generator) const;

  /// A y with y^2 + hy = f, if there is one.
  [[nodiscard]] std::optional<Element> solve_quadratic(const Element& h, const Element& f) const;

 private:
  ulong p_;
  Word degree_;
  fq_nmod_ctx_struct context_{};
};

}  // namespace ectors::math
