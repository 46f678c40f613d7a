// Replays orders through the gateway, to have something to profile. It spends its time classifying and screening.
#include <vector>

#include "gateway.h"

namespace gateway {

void on_new(const Order&) {}
void on_cancel(const Order&) {}
void on_replace(const Order&) {}
void on_fill(const Order&) {}
void on_reject(const Order&) {}
void on_expire(const Order&) {}
void on_halt(const Order&) {}
void on_resume(const Order&) {}
void on_quote(const Order&) {}
void on_status(const Order&) {}

struct SizeLimit : RiskCheck {
  bool allows(const Order& order) const override { return order.quantity < 1000; }
};

}  // namespace gateway

int main() {
  using namespace gateway;
  const SizeLimit limit;
  const std::vector<const RiskCheck*> checks(16, &limit);
  uint64_t random = 1, accepted = 0;
  for (uint64_t id = 0; id < 10000000; ++id) {
    random = random * 6364136223846793005u + 1;
    const auto byte = [&](int index) { return static_cast<uint8_t>(random >> 8 * index); };
    const Order order{id, 1, byte(7), static_cast<uint8_t>(byte(6) % 10), byte(5), byte(4), byte(3)};
    accepted += classify(order) + screen(checks.data(), checks.size(), order);
    route(order, limit);
  }
  return accepted == 0;
}
