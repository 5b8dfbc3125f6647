"""Fault trees and event trees as SVG, in one layout for page and PDF."""
