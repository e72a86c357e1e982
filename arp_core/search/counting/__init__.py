"""Q_n, exactly or as an estimate."""
