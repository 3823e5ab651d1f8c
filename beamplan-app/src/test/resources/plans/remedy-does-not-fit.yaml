name: Ku drone panel
radar:
  beam_width: {min: 3.46 deg, max: 3.46 deg}
  dwell_time: {min: 2 ms, max: 30 ms}
  tilt: 15 deg
  link_budget: {frequency: 16 GHz, average_power: 10 W, transmit_gain: 32 dBi, receive_gain: 32 dBi, beam_width: 3.46 deg, system_temperature: 900 K, losses: 8 dB}
target: {swerling: 1, rcs: -20 dBsm, closing_speed: 20 m/s}
search: {azimuth: ±60 deg, elevation: {min: 0 deg, max: 45 deg}}
require: {range: 2.5 km, single_look_pd: 0.8}
limits: {max_frame_time: 2 s}
