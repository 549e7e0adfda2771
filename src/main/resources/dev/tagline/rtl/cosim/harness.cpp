// Clocks the Verilated tagline_cache through the frames on standard input, one for each cycle. A frame has every input
// and then every expected output, in the order of ports.h, as little-endian 64-bit chunks.
//
// At the first frame that differs it writes "mismatch FRAME PORT EXPECTED ACTUAL" for each such port, and stops.
// Otherwise it ends with "done FRAMES NANOSECONDS", the processor time spent in clocking alone. With an argument it
// compares nothing, to be timed.
#include <algorithm>
#include <cinttypes>
#include <cstdio>
#include <cstring>
#include <ctime>
#include <vector>

#include "Vtagline_cache.h"
#include "ports.h"
#include "verilated.h"

#define COUNT(port, chunks) +chunks
static constexpr size_t INPUT_CHUNKS = 0 INPUTS(COUNT);
static constexpr size_t FRAME_CHUNKS = INPUT_CHUNKS OUTPUTS(COUNT);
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

static bool runCycle(Vtagline_cache& top, const uint64_t* frame, uint64_t number, bool compares) {
#define DRIVE(port, chunks) drive<chunks>(top.port, frame);
#define COMPARE(port, chunks) same &= agrees<chunks>(number, #port, top.port, frame);
  bool same = true;
  INPUTS(DRIVE)
  top.clk_i = 0;
  top.eval();
  if (compares) {
    OUTPUTS(COMPARE)
  }
  top.clk_i = 1;
  top.eval();
  return same;
}

int main(int argc, char**) {
  VerilatedContext context;
  // Registers start with random values, so one that reset misses shows.
  context.randReset(2);
  context.randSeed(1);
  Vtagline_cache top(&context);

  std::vector<uint64_t> frames(FRAMES_AT_ONCE * FRAME_CHUNKS);
  top.rst_ni = 0;
  runCycle(top, frames.data(), 0, false);
  top.rst_ni = 1;

  uint64_t done = 0, spent = 0;
  while (const size_t count = std::fread(frames.data(), 8 * FRAME_CHUNKS, FRAMES_AT_ONCE, stdin)) {
    const uint64_t start = nanoseconds();
    for (size_t i = 0; i < count; i++) {
      if (!runCycle(top, &frames[i * FRAME_CHUNKS], done++, argc == 1)) return 0;
    }
    spent += nanoseconds() - start;
  }
  top.final();
  std::printf("\ndone %" PRIu64 " %" PRIu64 "\n", done, spent);
}
