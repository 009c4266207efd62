"""A beam in plane stress, loaded to failure or through time. It needs scikit-fem and scipy.

Units are N and mm. x runs from the support, y is the depth, and tension is positive.
"""
