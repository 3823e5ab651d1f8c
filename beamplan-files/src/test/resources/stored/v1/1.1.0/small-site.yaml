name: Small site
radar:
  faces: [0 deg, 100 deg]
  faces_share_time: true
  tilt: best
  beam_width: {choices: [8 deg, 12 deg]}
  elevation_beam_width: {min: 10 deg, max: 20 deg}
  dwell_time: {min: 1 ms, max: 9 ms}
  sensitivity: {snr: 27 dB, range: 20 km, beam_width: 8 deg, elevation_beam_width: 10 deg, dwell_time: 1 ms}
detection: {integrations: 4, cfar_cells: 16, required_hits: 2, confirm: {cells: 100, alert_probability: 1e-3, dwell_ratio: 1.5}}
site: {horizon: horizon.csv}
search: {elevation: {min: 0 deg, max: 10 deg}}
require: {range: 20 km, single_look_pd: 0.8}
sectors:
  - {name: north, search: {azimuth: {min: 340 deg, max: 20 deg}}, limits: {max_frame_time: 1 s}}
  - {name: east, search: {azimuth: {min: 30 deg, max: 110 deg}}, limits: {max_frame_time: 2.5 s}}
