"""Subtitles: SRT, WebVTT, ASS and SSA."""
