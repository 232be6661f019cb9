# What the maker offers on request only, or has not confirmed.
format: 1

rules:
  - id: size-on-request
    title: Size on request
    severity: warning
    families: [terval-ap]
    when: size == 'DN100'
    message: Size {{ size }} is made on special request only.
    source: {table: 1}
  - id: connection-unconfirmed
    title: Unconfirmed connection
    severity: warning
    families: [terval-a]
    when: connection == 'PN16'
    message: "{{ connection }} is in the dimension tables, but not among the listed connections. Ask the maker."
    source: {table: "1, 9"}
  - id: limit-switch-unconfirmed
    title: Unconfirmed limit switch
    severity: warning
    families: [terval-a]
    when: limit_switch.fitted
    message: The brochure does not list a limit switch for this slam shut. Ask the maker.
    source: {of: limit_switch}
  - id: remote-trip-unconfirmed
    title: Unconfirmed remote trip
    severity: warning
    families: [terval-a]
    when: remote_trip.fitted
    message: The brochure does not list a remote trip for this slam shut. Ask the maker.
    source: {of: remote_trip}
  - id: monitor-pilot-on-request
    title: Monitor pilot on request
    severity: warning
    families: [terval-a]
    when: monitor_pilot == 'on-request'
    message: No printed monitor pilot covers {{ monitor_range }}. The maker must pick one.
    source: {of: monitor_range}
  - id: seat-on-request
    title: Seat on request
    severity: warning
    families: [srv461s, srv463s]
    when: seat == 'FPM'
    message: The {{ seat }} seat is supplied on request.
    source: {section: Materials}
