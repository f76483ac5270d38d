#include "core/fields/taper_element.h"

#include <algorithm>
#include <array>
#include <vector>

namespace phasing::fields {
namespace {

// What the field on a cross-section depends on: the three kinds of unknown, and the z-derivatives of the first two.
enum Source : size_t { alongX, alongY, slopeX, slopeY, axial, sourceCount };
enum Component { ex, ey, ez, curlX, curlY, curlZ };

struct Term {
  Component component;
  Source source;
  int sign;
  Factor x;
  Factor y;
};

constexpr Factor kN = Factor::nodal;
constexpr Factor kD = Factor::edge;
constexpr Factor kS = Factor::shearedEdge;

// The covariant (Piola) map from the straight box, term by term.
constexpr std::array<Term, 15> kTerms = {{
    {ex, alongX, 1, kD, kN},
    {ey, alongY, 1, kN, kD},
    {ez, axial, 1, kN, kN},
    {ez, alongX, -1, kS, kN},
    {ez, alongY, -1, kN, kS},
    {curlX, axial, 1, kN, kD},
    {curlX, slopeY, -1, kN, kD},
    {curlX, alongX, -1, kS, kD},
    {curlX, alongY, 1, kS, kD},
    {curlY, axial, -1, kD, kN},
    {curlY, slopeX, 1, kD, kN},
    {curlY, alongX, -1, kD, kS},
    {curlY, alongY, 1, kD, kS},
    {curlZ, alongX, -1, kD, kD},
    {curlZ, alongY, 1, kD, kD},
}};

// The integral over one cross-section, between every two sources.
Table sectionMatrix(const TaperSection& section, double wavenumber, double share) {
  struct Range {
    size_t start;
    size_t acrossX;
    size_t acrossY;
  };
  const TaperAxis& x = section.x;
  const TaperAxis& y = section.y;
  const size_t face = section.face();
  const std::array<Range, sourceCount> ranges = {{{0, x.edges(), y.nodes()},
                                                  {section.alongX(), x.nodes(), y.edges()},
                                                  {face, x.edges(), y.nodes()},
                                                  {face + section.alongX(), x.nodes(), y.edges()},
                                                  {2 * face, x.nodes(), y.nodes()}}};
  const auto pairIndex = [](Factor left, Factor right) {
    return 3 * static_cast<size_t>(left) + static_cast<size_t>(right);
  };
  std::array<Table, 9> productsX;
  std::array<Table, 9> productsY;
  for (Factor left : {kN, kD, kS}) {
    for (Factor right : {kN, kD, kS}) {
      productsX[pairIndex(left, right)] = x.products(left, right, share);
      productsY[pairIndex(left, right)] = y.products(left, right, share);
    }
  }

  Table matrix(2 * face + section.axial(), 2 * face + section.axial());
  for (const Term& left : kTerms) {
    for (const Term& right : kTerms) {
      if (left.component != right.component) continue;
      const double weight = left.sign * right.sign * (left.component <= ez ? -wavenumber * wavenumber : 1);
      const Table& inX = productsX[pairIndex(left.x, right.x)];
      const Table& inY = productsY[pairIndex(left.y, right.y)];
      const Range rows = ranges[left.source];
      const Range columns = ranges[right.source];
      for (size_t i = 0; i < rows.acrossX; ++i) {
        for (size_t j = 0; j < columns.acrossX; ++j) {
          const double factor = weight * inX[i][j];
          if (factor == 0) continue;
          for (size_t k = 0; k < rows.acrossY; ++k) {
            double* target = matrix[rows.start + i * rows.acrossY + k] + columns.start + j * columns.acrossY;
            const double* products = inY[k];
            for (size_t l = 0; l < columns.acrossY; ++l) target[l] += factor * products[l];
          }
        }
      }
    }
  }
  return matrix;
}

// The unknowns that share one function along z. A transverse block feeds two ranges of sources, by Z and by Z′.
struct Block {
  size_t size;
  size_t valueSource;
  double value;
  size_t slopeSource;
  double slope;
};

// Transverse unknowns come before the axial ones: their pivots are then mostly positive and the rest negative, as in a
// quasi-definite matrix, which needs no pivoting.
std::vector<Block> blocksAt(const TaperSection& section, size_t degree, double length, double at) {
  std::vector<double> legendre(degree + 1, 1);
  legendre[1] = 2 * at - 1;
  for (size_t l = 2; l <= degree; ++l) {
    const auto n = static_cast<double>(l);
    legendre[l] = ((2 * n - 1) * legendre[1] * legendre[l - 1] - (n - 1) * legendre[l - 2]) / n;
  }
  const size_t face = section.face();
  std::vector<Block> blocks(2 * degree + 1);
  blocks.front() = {face, 0, 1 - at, face, -1 / length};
  for (size_t l = 2; l <= degree; ++l) {
    const auto rate = static_cast<double>(4 * l - 2) / length;
    blocks[l - 1] = {face, 0, legendre[l] - legendre[l - 2], face, rate * legendre[l - 1]};
  }
  for (size_t l = 0; l < degree; ++l)
    blocks[degree + l] = {section.axial(), 2 * face, 0, 2 * face, legendre[l] / length};
  blocks.back() = {face, 0, at, face, 1 / length};
  return blocks;
}

// target += p·first + q·second.
void addTwoRows(double* __restrict target, size_t size, double p, const double* first, double q, const double* second) {
  for (size_t i = 0; i < size; ++i) target[i] += p * first[i] + q * second[i];
}

}  // namespace

void TaperElement::add(const TaperSection& section, double wavenumber, QuadratureNode node,
                       SymmetricMatrix& matrix) const {
  const Table sources = sectionMatrix(section, wavenumber, from + node.at * (to - from));
  const std::vector<Block> blocks = blocksAt(section, degree, length, node.at);
  const double weight = node.weight * length;
  std::vector<double> mixed(sources.columns);
  size_t row = 0;
  for (const Block& left : blocks) {
    for (size_t i = 0; i < left.size; ++i, ++row) {
      std::fill(mixed.begin(), mixed.end(), 0);
      addTwoRows(mixed.data(), mixed.size(), weight * left.value, sources[left.valueSource + i], weight * left.slope,
                 sources[left.slopeSource + i]);
      size_t column = 0;
      for (const Block& right : blocks) {
        if (column > row) break;
        addTwoRows(matrix[row] + column, right.size, right.value, &mixed[right.valueSource], right.slope,
                   &mixed[right.slopeSource]);
        column += right.size;
      }
    }
  }
}

}  // namespace phasing::fields
