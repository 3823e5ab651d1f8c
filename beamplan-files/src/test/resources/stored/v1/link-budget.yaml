# An S-band array known by its power and gains, searching for a 1 m2 target. The radar is invented.
name: Link budget study
radar:
  beam_width: {min: 2 deg, max: 6 deg}
  dwell_time: {min: 1 ms, max: 20 ms}
  link_budget:
    frequency: 3 GHz
    average_power: 2 kW
    transmit_gain: 38 dB
    receive_gain: 38 dB
    beam_width: 2 deg
    system_temperature: 600 K
    losses: 8 dB
  tilt: 15 deg
detection: {false_alarm_probability: 1e-6, integrations: 4}
target: {swerling: 1, closing_speed: 300 m/s, rcs: 1 m2}
search:
  azimuth: ±45 deg
  elevation: {min: 0 deg, max: 15 deg}
require: {range: 100 km, single_look_pd: 0.6, cumulative_pd: 0.95}
limits: {max_load: 40 %, max_frame_time: 10 s}
