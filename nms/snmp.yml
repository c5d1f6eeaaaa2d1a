# Modules for the Prometheus snmp_exporter 0.21. They leave out the tables of calls and routes, which can be huge.
# Put your own community or SNMPv3 user under "auth".

signalbox:
  version: 2
  auth: &auth
    community: public
  get:
    - 1.3.6.1.2.1.1.3.0  # sysUpTime
    - 1.3.6.1.4.1.32473.1.1.1.2.0  # sbSetQueueDrops
    - 1.3.6.1.4.1.32473.1.1.2.4.0  # sbNotifyQueueDrops
    - 1.3.6.1.4.1.32473.3.1.2.1.0  # sbAtmCalls
    - 1.3.6.1.4.1.32473.3.1.2.2.0  # sbAtmCallsRecovering
    - 1.3.6.1.4.1.32473.3.1.2.3.0  # sbAtmSoftPvcs
    - 1.3.6.1.4.1.32473.3.1.2.4.0  # sbAtmSoftPvcsConnected
    - 1.3.6.1.4.1.32473.3.1.2.7.0  # sbAtmCallsLost
    - 1.3.6.1.4.1.32473.3.1.2.9.0  # sbAtmHardReroutes
    - 1.3.6.1.4.1.32473.3.1.2.10.0  # sbAtmHardRerouteFailures
    - 1.3.6.1.4.1.32473.3.1.2.11.0  # sbAtmSoftReroutes
    - 1.3.6.1.4.1.32473.3.1.2.12.0  # sbAtmSoftRerouteFailures
    - 1.3.6.1.4.1.32473.2.1.5.1.0  # idrpDestinations
    - 1.3.6.1.4.1.32473.2.1.5.2.0  # idrpPacketBombs
    - 1.3.6.1.4.1.32473.4.1.1.3.0  # sbAtnInContact
    - 1.3.6.1.4.1.32473.4.1.1.1.0  # sbAtnMaxAircraft
  walk:
    - 1.3.6.1.2.1.2.2.1.7  # ifAdminStatus
    - 1.3.6.1.2.1.2.2.1.8  # ifOperStatus
    - 1.3.6.1.2.1.31.1.1.1.6  # ifHCInOctets
    - 1.3.6.1.2.1.31.1.1.1.10  # ifHCOutOctets
    - 1.3.6.1.2.1.2.2.1.14  # ifInErrors
    - 1.3.6.1.4.1.32473.3.1.3.1.7  # sbAtmIfConnections
    - 1.3.6.1.2.1.31.1.1.1.1  # ifName
  metrics:
    - {name: sysUpTime, oid: 1.3.6.1.2.1.1.3, type: gauge, help: "Hundredths of a second since the agent started"}
    - {name: sbSetQueueDrops, oid: 1.3.6.1.4.1.32473.1.1.1.2, type: counter, help: "SETs refused because too many were waiting"}
    - {name: sbNotifyQueueDrops, oid: 1.3.6.1.4.1.32473.1.1.2.4, type: counter, help: "Notifications lost before they were logged"}
    - {name: sbAtmCalls, oid: 1.3.6.1.4.1.32473.3.1.2.1, type: gauge, help: "Calls on the switch"}
    - {name: sbAtmCallsRecovering, oid: 1.3.6.1.4.1.32473.3.1.2.2, type: gauge, help: "Calls in a hard reroute"}
    - {name: sbAtmSoftPvcs, oid: 1.3.6.1.4.1.32473.3.1.2.3, type: gauge, help: "Soft PVCs and PVPs that start here"}
    - {name: sbAtmSoftPvcsConnected, oid: 1.3.6.1.4.1.32473.3.1.2.4, type: gauge, help: "Those of them that are up"}
    - {name: sbAtmCallsLost, oid: 1.3.6.1.4.1.32473.3.1.2.7, type: counter, help: "Established calls lost to a failure"}
    - {name: sbAtmHardReroutes, oid: 1.3.6.1.4.1.32473.3.1.2.9, type: counter, help: "Hard reroutes that succeeded"}
    - {name: sbAtmHardRerouteFailures, oid: 1.3.6.1.4.1.32473.3.1.2.10, type: counter, help: "Hard reroutes that failed"}
    - {name: sbAtmSoftReroutes, oid: 1.3.6.1.4.1.32473.3.1.2.11, type: counter, help: "Soft reroutes that succeeded"}
    - {name: sbAtmSoftRerouteFailures, oid: 1.3.6.1.4.1.32473.3.1.2.12, type: counter, help: "Soft reroutes that failed"}
    - {name: idrpDestinations, oid: 1.3.6.1.4.1.32473.2.1.5.1, type: gauge, help: "Destinations in the Loc-RIBs"}
    - {name: idrpPacketBombs, oid: 1.3.6.1.4.1.32473.2.1.5.2, type: counter, help: "BISPDUs from strangers"}
    - {name: sbAtnInContact, oid: 1.3.6.1.4.1.32473.4.1.1.3, type: gauge, help: "Aircraft in contact"}
    - {name: sbAtnMaxAircraft, oid: 1.3.6.1.4.1.32473.4.1.1.1, type: gauge, help: "The limit on aircraft"}
    - name: ifAdminStatus
      oid: 1.3.6.1.2.1.2.2.1.7
      type: gauge
      help: "1 up, 2 down"
      indexes: &link-index [{labelname: ifIndex, type: gauge}]
      lookups: &link-name [{labels: [ifIndex], labelname: ifName, oid: 1.3.6.1.2.1.31.1.1.1.1, type: DisplayString}]
    - name: ifOperStatus
      oid: 1.3.6.1.2.1.2.2.1.8
      type: gauge
      help: "1 up, 2 down"
      indexes: *link-index
      lookups: *link-name
    - name: ifHCInOctets
      oid: 1.3.6.1.2.1.31.1.1.1.6
      type: counter
      help: "Octets received"
      indexes: *link-index
      lookups: *link-name
    - name: ifHCOutOctets
      oid: 1.3.6.1.2.1.31.1.1.1.10
      type: counter
      help: "Octets sent"
      indexes: *link-index
      lookups: *link-name
    - name: ifInErrors
      oid: 1.3.6.1.2.1.2.2.1.14
      type: counter
      help: "Faulty packets received"
      indexes: *link-index
      lookups: *link-name
    - name: sbAtmIfConnections
      oid: 1.3.6.1.4.1.32473.3.1.3.1.7
      type: gauge
      help: "Calls on the link"
      indexes: *link-index
      lookups: *link-name

# Five series for each adjacency. On an air/ground router that includes every aircraft.
signalbox_neighbors:
  version: 2
  auth: *auth
  walk:
    - 1.3.6.1.4.1.32473.2.1.3.1.1.6  # idrpAdjBisState
    - 1.3.6.1.4.1.32473.2.1.3.1.1.31  # idrpAdjBisStarted
    - 1.3.6.1.4.1.32473.2.1.3.1.1.32  # idrpAdjBisDynamic
    - 1.3.6.1.4.1.32473.2.1.3.1.1.43  # idrpAdjBisAcceptedRoutes
    - 1.3.6.1.4.1.32473.2.1.3.1.1.40  # idrpAdjBisEstablishments
    - 1.3.6.1.4.1.32473.2.1.3.1.1.23  # idrpAdjBisName
  metrics:
    - name: idrpAdjBisState
      oid: 1.3.6.1.4.1.32473.2.1.3.1.1.6
      type: gauge
      help: "0 closed, 1 open received, 2 established, 3 open sent, 4 close-wait"
      indexes: &neighbor-index [{labelname: net, type: OctetString}]
      lookups: &neighbor-name [{labels: [net], labelname: idrpAdjBisName, oid: 1.3.6.1.4.1.32473.2.1.3.1.1.23, type: DisplayString}]
    - name: idrpAdjBisStarted
      oid: 1.3.6.1.4.1.32473.2.1.3.1.1.31
      type: gauge
      help: "1 started, 2 stopped"
      indexes: *neighbor-index
      lookups: *neighbor-name
    - name: idrpAdjBisDynamic
      oid: 1.3.6.1.4.1.32473.2.1.3.1.1.32
      type: gauge
      help: "1 made by route initiation, 2 configured"
      indexes: *neighbor-index
      lookups: *neighbor-name
    - name: idrpAdjBisAcceptedRoutes
      oid: 1.3.6.1.4.1.32473.2.1.3.1.1.43
      type: gauge
      help: "Routes taken from the neighbour"
      indexes: *neighbor-index
      lookups: *neighbor-name
    - name: idrpAdjBisEstablishments
      oid: 1.3.6.1.4.1.32473.2.1.3.1.1.40
      type: counter
      help: "Times that the connection has come up"
      indexes: *neighbor-index
      lookups: *neighbor-name
