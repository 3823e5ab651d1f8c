# The keys of this release that no example uses.
name: Tracks and limits
radar:
  frequency: 9.4 GHz
  faces: [30 deg]
  max_scan_angle: 55 deg
  max_elevation_scan_angle: 40 deg
  round_trip: per-interval
  beam_width: {min: 4 deg, max: 12 deg}
  dwell_time: {min: 4 ms, max: 120 ms}
  sensitivity: {snr: 13 dB, range: 14 km, beam_width: 4 deg, dwell_time: 10 ms, rcs: 1 m2}
  range_resolution: 15 m
  sidelobe_level: -30 dB
detection: {integrations: 2}
site: {latitude: 45°00'00"N, longitude: 0400000W, altitude: 170 m MSL, terrain: [hills.tif], missing_terrain: sea}
environment: {ground_reflectivity: -30 dB, ground_range: 5 km}
target: {swerling: 1, closing_speed: 30 m/s, rcs: 1 m2}
search: {azimuth: 0..60 deg, elevation: 0..20 deg}
require: {range: 6 km, cumulative_pd: 0.9}
sectors:
  - name: tracked
    radar: {clutter_improvement: {ground: 50 dB}}
    require: {track: 2 of 3, margin: 2 dB, max_height: 120 m AGL}
  - name: faint
    target: {scans: correlated}
    require: {range: 15 km}
