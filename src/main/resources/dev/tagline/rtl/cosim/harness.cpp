// Clocks the Verilated tagline_cache through the frames on standard input, one for each cycle. A frame has a control
// word, every input and then every expected output, in the order of ports.h, as little-endian 64-bit chunks.
//
// At the first frame that differs it writes "mismatch FRAME PORT EXPECTED ACTUAL" for each such port, and stops.
// Otherwise it ends with "done FRAMES NANOSECONDS", the processor time spent in clocking alone. After the first
// assertion that fails it writes "assertion FRAME" and goes on without assertions, to see whether a port differs too.
//
// Arguments: "untested" compares nothing, to be timed; "mutant N" switches that fault on; "coverage FILE" writes the
// counts of a build that has them.
#include <algorithm>
#include <cinttypes>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <memory>
#include <string>
#include <vector>

#include "Vtagline_cache.h"
#include "ports.h"
#include "verilated.h"
#ifdef COVERAGE
#include "verilated_cov.h"
#endif

// The control word; see Frames.java.
static constexpr uint64_t RESET = 1, UNCHECKED = 2, POWER_UP = 4;
static constexpr int STATE_AT = 8;

#define COUNT(port, chunks) +chunks
static constexpr size_t FRAME_CHUNKS = 1 INPUTS(COUNT) OUTPUTS(COUNT);
static constexpr size_t FRAMES_AT_ONCE = 1 + 32768 / FRAME_CHUNKS;

static uint64_t nanoseconds() {
  timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return uint64_t(now.tv_sec) * 1000000000 + now.tv_nsec;
}

static void print(const uint64_t* value, size_t chunks) {
  while (chunks > 1 && value[chunks - 1] == 0) chunks--;
  std::printf(" 0x%" PRIx64, value[--chunks]);
  while (chunks > 0) std::printf("%016" PRIx64, value[--chunks]);
}

template <size_t chunks, typename Port>
static void drive(Port& port, const uint64_t*& frame) {
  std::memcpy(&port, frame, std::min(sizeof port, 8 * chunks));
  frame += chunks;
}

template <size_t chunks, typename Port>
static bool agrees(uint64_t number, const char* name, const Port& port, const uint64_t*& frame) {
  uint64_t actual[chunks] = {};
  std::memcpy(actual, &port, std::min(sizeof port, sizeof actual));
  const bool same = std::memcmp(actual, frame, sizeof actual) == 0;
  if (!same) {
    std::printf("\nmismatch %" PRIu64 " %s", number, name);
    print(frame, chunks);
    print(actual, chunks);
    std::printf("\n");
  }
  frame += chunks;
  return same;
}

struct Harness {
  std::string mode, argument;
  bool compares = true, asserts = true;
  std::unique_ptr<VerilatedContext> context;
  std::unique_ptr<Vtagline_cache> top;

  // Registers and RAMs start as zeros (state 0), ones (1) or random values, so that one which reset misses shows.
  void powerUp(int state) {
#ifdef COVERAGE
    if (top) return;  // A new model would lose the counts.
#endif
    top.reset();
    context.reset();
    context = std::make_unique<VerilatedContext>();
    context->threads(1);
    context->fatalOnError(false);
    context->assertOn(asserts);
    context->randReset(std::min(state, 2));
    context->randSeed(std::max(1, state - 1));
    top = std::make_unique<Vtagline_cache>(context.get());
#ifdef MUTANTS
    top->mutant_i = std::atoi(argument.c_str());
#endif
  }

  bool runCycle(const uint64_t* frame, uint64_t number) {
#define DRIVE(port, chunks) drive<chunks>(top->port, frame);
#define COMPARE(port, chunks) same &= agrees<chunks>(number, #port, top->port, frame);
    const uint64_t control = *frame++;
    if (control & POWER_UP) powerUp(control >> STATE_AT);
    bool same = true;
    top->rst_ni = !(control & RESET);
    INPUTS(DRIVE)
    top->clk_i = 0;
    top->eval();
    if (compares && !(control & UNCHECKED)) {
      OUTPUTS(COMPARE)
    }
    top->clk_i = 1;
    top->eval();
    if (asserts && context->gotError()) {
      std::printf("\nassertion %" PRIu64 "\n", number);
      context->assertOn(asserts = false);
    }
#ifdef COVERAGE
    if (number == 0) context->coveragep()->zero();  // Settling from random values covers nothing.
#endif
    return same;
  }

  void finish() {
    if (!top) return;
    top->final();
#ifdef COVERAGE
    context->coveragep()->write(argument.c_str());
#endif
  }
};

int main(int argc, char** argv) {
  Harness harness;
  harness.mode = argc > 1 ? argv[1] : "";
  harness.argument = argc > 2 ? argv[2] : "";
  harness.compares = harness.mode != "untested";

  std::vector<uint64_t> frames(FRAMES_AT_ONCE * FRAME_CHUNKS);
  uint64_t done = 0, spent = 0;
  while (const size_t count = std::fread(frames.data(), 8 * FRAME_CHUNKS, FRAMES_AT_ONCE, stdin)) {
    const uint64_t start = nanoseconds();
    for (size_t i = 0; i < count; i++) {
      if (!harness.runCycle(&frames[i * FRAME_CHUNKS], done++)) return 0;
    }
    spent += nanoseconds() - start;
  }
  harness.finish();
  std::printf("\ndone %" PRIu64 " %" PRIu64 "\n", done, spent);
}
