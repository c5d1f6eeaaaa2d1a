package dev.signalbox.manage;

/**
 * Who asks for a change, for the audit log.
 *
 * @param protocol such as "SNMPv3" or "CMIP"
 * @param identity a user's name or an access level; never a community string or a password
 * @param origin the address that the request came from
 */
public record Requester(String protocol, String identity, String origin) {}
