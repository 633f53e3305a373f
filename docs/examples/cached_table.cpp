// A cache of string keys in front of a SQLite table, under each policy in turn.

#include <pagelab/cache.h>
#include <sqlite3.h>

#include <iomanip>
#include <iostream>
#include <memory>
#include <random>
#include <stdexcept>
#include <string>

namespace {

class Products {
 public:
  Products() {
    sqlite3* opened = nullptr;
    const int code = sqlite3_open(":memory:", &opened);
    database_.reset(opened);
    expect(SQLITE_OK, code);
    expect(SQLITE_OK,
           sqlite3_exec(
               opened,
               "CREATE TABLE products(code TEXT PRIMARY KEY, name TEXT);"
               "WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 1999)"
               "INSERT INTO products SELECT 'p' || i, 'Product ' || i FROM n",
               nullptr, nullptr, nullptr));
    sqlite3_stmt* prepared = nullptr;
    expect(SQLITE_OK, sqlite3_prepare_v2(opened, "SELECT name FROM products WHERE code = ?", -1,
                                         &prepared, nullptr));
    select_.reset(prepared);
  }

  std::string name_of(const std::string& code) {
    sqlite3_reset(select_.get());
    expect(SQLITE_OK, sqlite3_bind_text(select_.get(), 1, code.c_str(), -1, SQLITE_TRANSIENT));
    expect(SQLITE_ROW, sqlite3_step(select_.get()));
    return reinterpret_cast<const char*>(sqlite3_column_text(select_.get(), 0));
  }

 private:
  static void expect(int wanted, int code) {
    if (code != wanted) {
      throw std::runtime_error(sqlite3_errstr(code));
    }
  }

  std::unique_ptr<sqlite3, int (*)(sqlite3*)> database_{nullptr, sqlite3_close};
  std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> select_{nullptr, sqlite3_finalize};
};

// Shoppers look at 80 favourites, while a stock report reads the whole table in order.
double hit_rate(Products& products, const std::string& policy) {
  pagelab::Cache<std::string, std::string> cache(100, policy);
  std::mt19937 random(1);
  for (unsigned request = 0; request < 6000; ++request) {
    const std::string number = std::to_string(request % 3 == 0 ? request / 3 : random() % 80);
    const std::string name = cache.get_or_load(
        "p" + number, [&](const std::string& code) { return products.name_of(code); });
    if (name != "Product " + number) {
      throw std::logic_error("the cache gave the wrong row");
    }
  }
  return cache.statistics().hit_rate();
}

}  // namespace

int main() {
  try {
    Products products;
    for (const std::string& policy : pagelab::cache_policies()) {
      std::cout << std::left << std::setw(16) << policy << std::fixed << std::setprecision(1)
                << 100 * hit_rate(products, policy) << "%\n";
    }
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
