// nearest MESH.obj POINTS.txt: microseconds for one unsigned distance by Embree, on one thread.
#include <embree3/rtcore.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <iostream>

#include "mesh.h"

namespace {

struct Vec {
  float x, y, z;
  Vec operator-(Vec v) const { return {x - v.x, y - v.y, z - v.z}; }
  Vec operator*(float s) const { return {x * s, y * s, z * s}; }
  float dot(Vec v) const { return x * v.x + y * v.y + z * v.z; }
  Vec cross(Vec v) const { return {y * v.z - z * v.y, z * v.x - x * v.z, x * v.y - y * v.x}; }
};

float squaredDistance(Vec point, const Vec* corner) {
  const Vec normal = (corner[1] - corner[0]).cross(corner[2] - corner[0]);
  float nearest = INFINITY;
  for (int from = 2, to = 0; to < 3; from = to++) {
    const Vec side = corner[to] - corner[from];
    const Vec offset = point - corner[from];
    if (side.cross(offset).dot(normal) > 0) continue;
    const Vec rest = offset - side * std::clamp(offset.dot(side) / side.dot(side), 0.0f, 1.0f);
    nearest = std::min(nearest, rest.dot(rest));
  }
  if (nearest < INFINITY) return nearest;
  const float height = normal.dot(point - corner[0]);
  return height * height / normal.dot(normal);
}

bool shrink(RTCPointQueryFunctionArguments* call) {
  RTCPointQuery& ball = *call->query;
  const Vec* corners = static_cast<const Vec*>(call->userPtr) + 3 * call->primID;
  const float squared = squaredDistance({ball.x, ball.y, ball.z}, corners);
  const bool nearer = squared < ball.radius * ball.radius;
  if (nearer) ball.radius = std::sqrt(squared);
  return nearer;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  Mesh mesh = readObj(argv[1]);
  std::vector<Vec> corners, points;
  for (unsigned v : mesh.corners) corners.push_back({mesh.xyz[3 * v], mesh.xyz[3 * v + 1], mesh.xyz[3 * v + 2]});
  std::ifstream text(argv[2]);
  for (Vec p; text >> p.x >> p.y >> p.z;) points.push_back(p);

  const size_t vertices = mesh.xyz.size() / 3;
  mesh.xyz.push_back(0);  // Embree reads the last vertex as four floats.
  RTCDevice device = rtcNewDevice("threads=1");
  RTCGeometry geometry = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
  rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, mesh.xyz.data(), 0, 12, vertices);
  rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, mesh.corners.data(), 0, 12, corners.size() / 3);
  rtcCommitGeometry(geometry);
  RTCScene scene = rtcNewScene(device);
  rtcAttachGeometry(scene, geometry);
  rtcCommitScene(scene);

  std::chrono::duration<double, std::micro> quickest(INFINITY);
  for (int pass = 0; pass < 5; pass++) {
    const auto begin = std::chrono::steady_clock::now();
    for (Vec p : points) {
      RTCPointQueryContext context;
      rtcInitPointQueryContext(&context);
      RTCPointQuery ball{p.x, p.y, p.z, 0, INFINITY};
      rtcPointQuery(scene, &ball, &context, shrink, corners.data());
    }
    quickest = std::min<decltype(quickest)>(quickest, std::chrono::steady_clock::now() - begin);
  }
  std::cout << quickest.count() / points.size() << '\n';
}
