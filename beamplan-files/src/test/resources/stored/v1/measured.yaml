# Format 1, with every key of a measured radar and of sectors. Later releases must read it unchanged.
version: 1
name: Stored, measured
radar:
  beam_width: {min: 1.7 deg, max: 5 deg}
  dwell_time: 2 ms
  digital_beamforming: true
  beam_width_exponent: 3.5
  tilt: 10 deg
  scan_loss_exponent: 2
  sensitivity: {snr: 20 dB, range: 60 nmi, beam_width: 30 mrad, dwell_time: 1000 us, rcs: 10 dBsm}
detection: {false_alarm_probability: 1e-7, integrations: 3, model: barton}
target: {swerling: III, closing_speed: 900 km/h, rcs: 1 m2}
search: {azimuth: ±45 deg, lattice: rectangular}
require: {single_look_pd: 80 %, cumulative_pd: 0.99}
limits: {max_load: 30 %, max_frame_time: 0.1 min}
sectors:
  - name: low
    weight: 3
    search: {elevation: {min: 0 deg, max: 4 deg}, bars: 3}
    require: {range: 90 km, min_range: 50 km}
    limits: {max_frame_time: 4 s}
