// What users do today: ellinit and elltors in a loop.
//   pari_loop A_MIN A_MAX B_MIN B_MAX   prints the sum of the torsion orders of a rectangle
//   pari_loop CURVES                    prints the seconds for each curve of a gp vector
//   pari_loop                           prints the torsion of each curve [...] on stdin
#include <pari/pari.h>

#include <array>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace {

void loop_over_rectangle(char** bounds) {
  const long last_a = std::atol(bounds[1]);
  const long last_b = std::atol(bounds[3]);
  long sum = 0;
  for (long a = std::atol(bounds[0]); a <= last_a; ++a) {
    for (long b = std::atol(bounds[2]); b <= last_b; ++b) {
      const pari_sp top = avma;
      GEN curve = ellinit(mkvec2s(a, b), nullptr, DEFAULTPREC);
      if (lg(curve) > 1) sum += itos(gel(elltors(curve), 1));
      if (lg(curve) > 1) obj_free(curve);
      set_avma(top);
    }
  }
  pari_printf("%ld\n", sum);
}

void time_vector(const char* expression) {
  GEN curves = gp_read_str(expression);
  const auto start = std::chrono::steady_clock::now();
  for (long i = 1; i < lg(curves); ++i) {
    const pari_sp top = avma;
    GEN curve = ellinit(gel(curves, i), nullptr, DEFAULTPREC);
    if (lg(curve) > 1) elltors(curve);
    if (lg(curve) > 1) obj_free(curve);
    set_avma(top);
  }
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  std::printf("%g\n", elapsed.count() / static_cast<double>(lg(curves) - 1));
}

void loop_over_lines() {
  std::array<char, 4096> line{};
  while (std::fgets(line.data(), line.size(), stdin) != nullptr) {
    const pari_sp top = avma;
    GEN curve = ellinit(gp_read_str(std::strchr(line.data(), '[')), nullptr, DEFAULTPREC);
    std::puts(GENtostr_unquoted(elltors(curve)));
    obj_free(curve);
    set_avma(top);
  }
}

}  // namespace

int main(int count, char** words) {
  pari_init(200'000'000, 500'000);
  if (count == 5) {
    loop_over_rectangle(words + 1);
  } else if (count == 2) {
    time_vector(words[1]);
  } else {
    loop_over_lines();
  }
  pari_close();
}
