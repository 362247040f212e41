"""The interview, its wording, its front ends, the session log and the command line.

Programs use the command line or `engine`; nothing in this package is a public interface.
"""
