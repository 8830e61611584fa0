"""The three experiments of Zhong, Zhu, Fu et al., Processes 12(7):1412, 2024, on its cases or on any job."""
